// When a denominator grows, every numerator over it must be scaled. Most are not needed again
// before it has grown several more times, so each waits, and then takes all its scales at once.
#pragma once

#include "checker/accelerated/lanes/lane_integers.hpp"

namespace gbcert::checker::accelerated {

class PendingScales {
 public:
  // How many scales there have been.
  using Age = std::uint32_t;

  Age now() const { return spans_.size(); }
  std::size_t bytes() const { return bytes_; }
  void clear() {
    spans_.clear();
    bytes_ = 0;
  }
  void push(const LaneIntegers& scale) {
    spans_.push_back({scale, now() + 1});
    bytes_ += sizeof(Span) + scale.view().digits.size_bytes();
  }

  // The product of the scales since an earlier age. Those met on the way are remembered.
  LaneView since(Age age, Work& work) {
    for (Age k = age; spans_[k].end != now(); k = spans_[k].end) path_.push_back(k);
    for (; !path_.empty(); path_.pop_back()) {
      Span& span = spans_[path_.back()];
      work += 30 + scratch_.add_product(span.product.view(), spans_[span.end].product.view());
      bytes_ -= span.product.view().digits.size_bytes();
      scratch_.take(span.product);
      bytes_ += span.product.view().digits.size_bytes();
      span.end = now();
    }
    return spans_[age].product.view();
  }

 private:
  // The product of the scales from its own place in the list up to `end`.
  struct Span {
    LaneIntegers product;
    Age end;
  };

  std::vector<Span> spans_;
  std::vector<Age> path_;
  LaneSum scratch_;
  std::size_t bytes_ = 0;
};

}  // namespace gbcert::checker::accelerated
