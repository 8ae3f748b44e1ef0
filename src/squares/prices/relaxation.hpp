// The linear relaxation of a pocket.
#pragma once

#include <cstddef>
#include <vector>

#include "squares/prices/multipliers.hpp"
#include "squares/prices/tariff.hpp"

namespace anchorpack::detail {

/// Where a relaxation left off. Any is a valid start for any pocket, and a near one saves work.
struct WarmStart {
  struct Part {
    Candidate square{};  ///< Its largest.
    double amount = 0;
  };
  std::vector<Probe> probes;
  std::vector<Part> parts;
};

/// What concerns each of some disjoint pockets.
std::vector<WarmStart> distribute(const WarmStart& start, const std::vector<Pocket>& pockets,
                                  Effort& effort);

/// Points take squares in part, at most one in all, and no probe is covered more than once. There
/// are too many squares and probes to list, so both are brought in as they are called for.
class Relaxation {
 public:
  Relaxation(const Pocket& pocket, const WarmStart& start, Effort& effort);

  /// The exact consequences of the present prices.
  Tariff tariff() const { return {pocket_, probes_, tolls_, effort_}; }
  /// Brings in profitable squares and overloaded probes, and moves the prices. Takes tariff().
  void improve(const Tariff& tariff);

  /// In order of candidate and side.
  const std::vector<Share>& shares() const { return shares_; }
  WarmStart warm_start() const;

 private:
  void add_probe(const Probe& probe);
  void add_tolls(Index candidate, Index probe);
  void merge_shares();
  PackingProgramme programme() const;

  const Pocket& pocket_;
  Effort& effort_;
  RectTree tree_;
  std::vector<Probe> probes_;
  std::vector<std::vector<Toll>> tolls_;  // Of each candidate.
  std::size_t crossings_ = 0;
  std::vector<Share> shares_;
  std::vector<Index> touched_;
};

}  // namespace anchorpack::detail
