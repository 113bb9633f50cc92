#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "h3m/bytes.hpp"
#include "h3m/error.hpp"

namespace h3m::detail {

struct NamedFile {
  std::string name;
  Bytes content;
};

/// The result of extracting one member of an archive. There can be files and an error at once.
struct ExtractedFiles {
  std::vector<NamedFile> files;
  std::optional<Error> error;
};

bool is_picture_name(std::string_view name);

/// A PCX or DEF as PNG files. After an error the picture itself is among them, so that nothing is lost.
ExtractedFiles png_files_of(NamedFile picture);

}  // namespace h3m::detail
