// A library user's two callbacks as the one that the solver and the checker take.
#pragma once

#include "gbcert/problem.hpp"

namespace gbcert::common {

// It cancels by throwing. The monitor must outlive it.
inline std::function<void(std::string_view)> listener_of(const Monitor& monitor) {
  return [&monitor](std::string_view status) {
    if (monitor.cancelled && monitor.cancelled()) throw Cancelled();
    if (monitor.progress) monitor.progress(status);
  };
}

}  // namespace gbcert::common
