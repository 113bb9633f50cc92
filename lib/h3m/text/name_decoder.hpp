#pragma once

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

  /// A name that is valid UTF-8 stays as it is.
  std::string operator()(std::string_view name) const;

 private:
  std::size_t code_page_ = 0;
};

}  // namespace h3m
