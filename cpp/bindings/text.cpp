// Numbers as Python prints them, many times faster.
#include <charconv>
#include <utility>

#include "bindings.hpp"

namespace stableridge::bindings {
namespace {

void put(double value, std::string& out) {
  if (std::isnan(value)) return void(out += "nan");
  std::array<char, 32> digits{};
  const bool plain = value == 0 || (std::abs(value) >= 1e-4 && std::abs(value) < 1e16);
  const char* end = std::to_chars(digits.data(), digits.data() + digits.size(), value,
                                  plain ? std::chars_format::fixed : std::chars_format::scientific)
                        .ptr;
  out.append(std::as_const(digits).data(), end);
  if (plain && value == std::floor(value)) out += ".0";
}

/// Real numbers, whole numbers, or the numbers of some words.
struct Cells {
  std::optional<Array> reals;
  ArrayOf<Index> wholes;
  std::vector<std::string> words;
};

py::bytes lines_of(const std::string& head,
                   const std::vector<std::pair<py::array, std::vector<std::string>>>& given, char delimiter,
                   const Run& run) {
  std::vector<Cells> columns;
  const Index count = given.at(0).first.size();
  for (const auto& [values, words] : given) {
    if (values.size() != count) throw py::value_error("the columns differ in length");
    columns.push_back(values.dtype().kind() == 'f' ? Cells{values.cast<Array>(), {}, {}}
                                                   : Cells{{}, values.cast<ArrayOf<Index>>(), words});
  }
  constexpr Index kRows = 2048;
  std::vector<std::string> parts(1 + core::divide_up(count, kRows));
  parts[0] = head;
  run.call([&] {
    core::parallel_for(count, kRows, [&](Index i) {
      std::string& out = parts[1 + i / kRows];
      for (const auto& [reals, wholes, words] : columns) {
        if (reals) {
          put(reals->data()[i], out);
        } else {
          out += words.empty() ? std::to_string(wholes.data()[i]) : words.at(wholes.data()[i]);
        }
        out += delimiter;
      }
      out.back() = '\n';
    });
  });
  std::size_t size = 0;
  for (const std::string& part : parts) size += part.size();
  py::bytes all(nullptr, size);
  char* at = PyBytes_AsString(all.ptr());
  for (std::string& part : parts) {
    at = std::ranges::copy(part, at).out;
    std::string().swap(part);
  }
  return all;
}

}  // namespace

void register_text(py::module_& module) { module.def("lines_of", lines_of); }

}  // namespace stableridge::bindings
