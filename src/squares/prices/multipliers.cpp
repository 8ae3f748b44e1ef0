#include "squares/prices/multipliers.hpp"

#include <algorithm>
#include <limits>
#include <span>

namespace anchorpack::detail {
namespace {

/// A row, with the price that its present load would lead to.
struct Tension {
  double pull = 0;  // price + stiffness * (load - 1)
  double floor = 0;
  double stiffness = 0;

  double price() const { return std::max(pull, floor); }
};

}  // namespace

void approach_optimum(PackingProgramme& programme, int sweeps, Effort& effort) {
  std::vector<Tension> rows;
  rows.reserve(programme.rows.size());
  for (const auto& row : programme.rows) {
    const double floor = row.exact ? std::numeric_limits<double>::lowest() : 0;
    rows.push_back({row.price - row.stiffness, floor, row.stiffness});
  }
  const auto entries_of = [&](std::size_t j) {
    const std::size_t begin = j == 0 ? 0 : programme.columns[j - 1].end;
    return std::span(programme.entries).subspan(begin, programme.columns[j].end - begin);
  };
  const auto add_load = [&](std::size_t j, double amount) {
    for (const auto& e : entries_of(j))
      rows[e.row].pull += rows[e.row].stiffness * e.weight * amount;
  };
  std::vector<double> compliance(programme.columns.size());
  for (std::size_t j = 0; j < compliance.size(); ++j) {
    double curvature = 0;
    for (const auto& e : entries_of(j)) curvature += rows[e.row].stiffness * e.weight * e.weight;
    compliance[j] = 1 / curvature;
    add_load(j, programme.columns[j].amount);
  }

  for (int sweep = 0; sweep < sweeps && !effort.stopped(); ++sweep) {
    for (std::size_t j = 0; j < compliance.size(); ++j) {
      auto& column = programme.columns[j];
      double gain = column.value;
      for (const auto& e : entries_of(j)) gain -= e.weight * rows[e.row].price();
      const double amount = std::max(column.amount + gain * compliance[j], 0.0);
      if (amount != column.amount) add_load(j, amount - column.amount);
      column.amount = amount;
    }
    for (std::size_t i = 0; i < rows.size(); ++i) {
      const double price = rows[i].price();
      rows[i].pull += price - programme.rows[i].price;
      programme.rows[i].price = price;
    }
    effort.spend(programme.entries.size() / 2 + rows.size());
  }
}

}  // namespace anchorpack::detail
