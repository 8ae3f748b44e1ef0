// What anchorpack throws. An infeasible instance is a result, not an error.
#pragma once

#include <cstddef>
#include <optional>
#include <stdexcept>
#include <string>

namespace anchorpack {

class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// A file, number, point or box that cannot be used. The message names file, line and value.
class InputError : public Error {
 public:
  explicit InputError(const std::string& message, std::optional<std::size_t> point = {})
      : Error(message), point_(point) {}

  /// The offending point, counted from 0, where one point is the cause.
  std::optional<std::size_t> point() const { return point_; }

 private:
  std::optional<std::size_t> point_;
};

/// An option that is out of range or cannot apply.
class OptionError : public Error {
 public:
  using Error::Error;
};

/// A result that could not be written. An existing file is left as it was.
class OutputError : public Error {
 public:
  using Error::Error;
};

/// A bug in anchorpack, such as a packing that failed verification.
class InternalError : public Error {
 public:
  using Error::Error;
};

}  // namespace anchorpack
