#include "squares/prices/tariff.hpp"

#include <algorithm>
#include <cstdlib>

namespace anchorpack::detail {
namespace {

// In multiples of the pocket's plain bound; together they keep every sum within an Area.
constexpr int kMostForAllProbes = 8;
constexpr int kMostInAll = 16;

constexpr int kBinaryPlaces = 20;

}  // namespace

Tariff::Tariff(const Pocket& pocket, const std::vector<Probe>& probes,
               const std::vector<std::vector<Toll>>& tolls, Effort& effort) {
  const Area plain = plain_bound(pocket);
  if (plain < squared(kMaxCoord) >> kBinaryPlaces) shift_ = kBinaryPlaces;
  const Area scale = plain << shift_;
  const std::vector<Area> rates = rates_of(probes, scale);
  peaks_.reserve(pocket.size());
  stretches_.reserve(4 * pocket.size());
  for (Index i = 0; i < pocket.size(); ++i) {
    if (effort.stopped()) {
      give_up(scale);
      return;
    }
    add_candidate(pocket[i], tolls[i], rates);
    effort.spend(2 * tolls[i].size() + 4);
  }
  for (const Run run : runs_of(pocket)) {
    total_ = std::max(total_ + best_of(pocket, run), -kMostInAll * scale);
    if (total_ > kMostInAll * scale) {
      give_up(scale);
      return;
    }
  }
}

void Tariff::give_up(Area plain) {
  total_ = plain;
  useless_ = true;
}

/// The price of one cell of each probe. Starts total_ at the price of them all.
std::vector<Area> Tariff::rates_of(const std::vector<Probe>& probes, Area scale) {
  const double most = kMostForAllProbes * static_cast<double>(scale);
  double sum = 0;
  for (const Probe& probe : probes) sum += probe.price;
  const double factor = std::min(static_cast<double>(1 << shift_), most / std::max(sum, 1.0));
  std::vector<Area> rates;
  rates.reserve(probes.size());
  for (const Probe& probe : probes) {
    const double rate = probe.price * factor / static_cast<double>(probe.length());
    rates.push_back(rate > 0 ? static_cast<Area>(rate) : 0);
    total_ += rates.back() * probe.length();
  }
  return rates;
}

void Tariff::add_candidate(const Candidate& candidate, const std::vector<Toll>& tolls,
                           const std::vector<Area>& rates) {
  Peak peak;
  Coord side = 0;  // The sides up to here are done, and a larger one starts from this charge.
  Area charge = 0;
  Area rate = 0;
  const auto advance = [&](Coord last) {
    const Coord first = std::max(side + 1, candidate.low);
    if (first <= last) {
      stretches_.push_back({first, last, charge + rate * (first - side), rate});
      for (const Coord end : {first, last}) {
        const Area gain = profit(stretches_.back(), end);
        if (peak.side == 0 || gain >= peak.profit) peak = {gain, end};
      }
    }
    charge += rate * (last - side);
    side = last;
  };
  for (const Toll& toll : tolls) {
    if (rates[toll.probe] == 0) continue;
    advance(toll.at);
    charge += rates[toll.probe] * toll.step;
    rate += rates[toll.probe] * toll.slope;
  }
  advance(candidate.high);
  peak.end = stretches_.size();
  peaks_.push_back(peak);
}

Area Tariff::profit(const Stretch& stretch, Coord side) const {
  return (squared(side) << shift_) - stretch.charge - stretch.rate * (side - stretch.first);
}

Area Tariff::best_of(const Pocket& pocket, Run run) const {
  Area best = pocket[run.begin].required ? peaks_[run.begin].profit : 0;
  for (Index i = run.begin; i < run.end; ++i) best = std::max(best, peaks_[i].profit);
  return best;
}

/// The first side on the way from one end of a stretch to the other whose profit is `least` or
/// more; zero if none. By convexity the sides that fall short are an interval.
Coord Tariff::first_reaching(const Stretch& stretch, Coord from, Coord to, Area least) const {
  if (profit(stretch, from) >= least) return from;
  if (profit(stretch, to) < least) return 0;
  while (std::abs(to - from) > 1) {
    const Coord middle = (from + to) / 2;
    (profit(stretch, middle) >= least ? to : from) = middle;
  }
  return to;
}

void Tariff::narrow(Candidate& candidate, std::span<const Stretch> stretches, Area least) const {
  Coord low = 0;
  for (auto s = stretches.begin(); low == 0 && s != stretches.end(); ++s) {
    low = first_reaching(*s, s->first, s->last, least);
  }
  candidate.high = 0;
  if (low == 0) return;
  candidate.low = low;
  for (auto s = stretches.rbegin(); candidate.high == 0; ++s) {
    candidate.high = first_reaching(*s, s->last, s->first, least);
  }
}

void Tariff::narrow(Pocket& pocket, Area need) const {
  if (useless_ || bound() <= need) return;
  const Area slack = total_ - ((std::max<Area>(need, -1) + 1) << shift_);
  for (const Run run : runs_of(pocket)) {
    const Area least = best_of(pocket, run) - slack;
    for (Index i = run.begin; i < run.end; ++i) {
      const std::size_t begin = i == 0 ? 0 : peaks_[i - 1].end;
      narrow(pocket[i], std::span(stretches_).subspan(begin, peaks_[i].end - begin), least);
      pocket[i].required |= least > 0;
    }
  }
}

}  // namespace anchorpack::detail
