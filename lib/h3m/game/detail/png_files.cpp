#include "h3m/game/detail/png_files.hpp"

#include <fmt/format.h>

#include "h3m/game/def.hpp"
#include "h3m/game/pcx.hpp"
#include "h3m/limits.hpp"
#include "h3m/picture/png.hpp"
#include "h3m/text/detail/utf8.hpp"

namespace h3m::detail {
namespace {

void add_def_frames(ByteView sprite, std::string_view stem, ExtractedFiles& result) {
  const std::vector<DefFrame> frames = read_def_frames(sprite);
  if (frames.empty()) throw Error(Fault::malformed, "the DEF sprite has no frames");
  std::size_t total_size = 0;
  for (const DefFrame& frame : frames) {
    const std::string place = fmt::format("{:02}-{:02}", frame.group, frame.index);
    try {
      result.files.push_back({fmt::format("{}/{}.png", stem, place), to_png(decode_def_frame(sprite, frame))});
      total_size += result.files.back().content.size();
    } catch (const Error& error) {
      if (!result.error) result.error = error.at("frame " + place);
    }
    if (total_size > limits::file_bytes)
      throw Error(Fault::limit, "the frames of the DEF sprite are over the limit of size");
  }
}

}  // namespace

bool is_picture_name(std::string_view name) {
  const std::string lower = ascii_lower(name);
  return lower.ends_with(".pcx") || lower.ends_with(".def");
}

ExtractedFiles png_files_of(NamedFile picture) {
  const std::string stem = picture.name.substr(0, picture.name.rfind('.'));
  ExtractedFiles result;
  try {
    if (ascii_lower(picture.name).ends_with(".def")) {
      add_def_frames(picture.content, stem, result);
    } else {
      result.files.push_back({stem + ".png", to_png(decode_pcx(picture.content))});
    }
  } catch (const Error& error) {
    result.error = error;
  }
  if (result.error) result.files.push_back(std::move(picture));
  return result;
}

}  // namespace h3m::detail
