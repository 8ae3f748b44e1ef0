// Approximate prices for a packing programme. They guide the search and prove nothing.
#pragma once

#include <cstddef>
#include <vector>

#include "squares/effort.hpp"

namespace anchorpack::detail {

/// Maximise the sum of value * amount, for amounts >= 0 that load no row above one.
struct PackingProgramme {
  struct Row {
    double price = 0;
    double stiffness = 0;  ///< What the price rises by, for each unit of overload.
    bool exact = false;    ///< The load must equal one, so the price may be negative.
  };
  struct Entry {
    Index row = 0;
    double weight = 0;
  };
  struct Column {
    double value = 0;
    double amount = 0;
    std::size_t end = 0;  ///< Of its entries, which follow those of the column before.
  };

  std::vector<Row> rows;
  std::vector<Column> columns;
  std::vector<Entry> entries;
};

/// Moves amounts and prices towards the optimum by the method of multipliers, with one sweep of
/// coordinate ascent on the augmented Lagrangian between price updates. O(entries) a sweep.
void approach_optimum(PackingProgramme& programme, int sweeps, Effort& effort);

}  // namespace anchorpack::detail
