#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace h3m {

/// Turns the file names of one archive into UTF-8. Windows stores them in the code page of its console (866 in Russia,
/// 852 in Poland, GBK in China) and does not say which, so that is guessed from all the names together.
class NameDecoder {
 public:
  NameDecoder() = default;
  explicit NameDecoder(std::span<const std::string> names);

  /// A name in UTF-8 stays as it is.
  std::string operator()(std::string_view name) const;

 private:
  std::optional<std::size_t> candidate_;  ///< Empty if every name is UTF-8.
};

}  // namespace h3m
