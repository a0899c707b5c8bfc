// The parts of errors and warnings.
#pragma once

#include <array>
#include <cstdio>
#include <stdexcept>
#include <string>

namespace stableridge::core {

inline std::string shown(double value, int digits = 6) {
  std::array<char, 32> text{};
  return {text.data(), text.data() + std::snprintf(text.data(), text.size(), "%.*g", digits, value)};
}

/// For the caller's input. Python raises it as a ValueError.
inline void require(bool condition, const std::string& message) {
  if (!condition) throw std::invalid_argument(message);
}

}  // namespace stableridge::core
