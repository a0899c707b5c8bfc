// Named columns with a row for each point. Results travel so, and any stage may add one.
#pragma once

#include <map>
#include <string>

#include "stableridge/base/arrays.hpp"

namespace stableridge::core {

struct Column {
  enum class Kind : std::uint8_t { kReal, kCount, kFlag };

  Vector values;
  /// Of one row's entry; empty for a single number.
  std::vector<Index> shape = {};  // NOLINT(*-redundant-member-init): lets an initialiser leave it out
  Kind kind = Kind::kReal;
};

struct Columns {
  Index rows = 0;
  std::map<std::string, Column> named;

  /// Adds a column of zeros, and returns it to be filled.
  Vector& add(const std::string& name, const std::vector<Index>& shape = {},
              Column::Kind kind = Column::Kind::kReal) {
    Index size = rows;
    for (const Index extent : shape) size *= extent;
    return (named[name] = {Vector(size), shape, kind}).values;
  }
  const Vector& operator[](const std::string& name) const { return named.at(name).values; }
};

}  // namespace stableridge::core
