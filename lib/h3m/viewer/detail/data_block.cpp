#include "h3m/viewer/detail/data_block.hpp"

#include <fmt/format.h>
#include <libdeflate.h>

#include <memory>
#include <new>

#include "h3m/detail/base64.hpp"
#include "h3m/detail/replaced.hpp"

namespace h3m::viewer {
namespace {

constexpr std::size_t longest_plain_block = 8192;
constexpr int compression_level = 6;

Bytes zlib_compressed(std::string_view text) {
  const std::unique_ptr<libdeflate_compressor, decltype(&libdeflate_free_compressor)> compressor(
      libdeflate_alloc_compressor(compression_level), libdeflate_free_compressor);
  if (!compressor) throw std::bad_alloc();
  Bytes packed(libdeflate_zlib_compress_bound(compressor.get(), text.size()));
  packed.resize(libdeflate_zlib_compress(compressor.get(), text.data(), text.size(), packed.data(), packed.size()));
  return packed;
}

}  // namespace

DataBlock::DataBlock(std::string_view json)
    : is_compressed_(json.size() > longest_plain_block),
      text_(is_compressed_ ? h3m::detail::to_base64(zlib_compressed(json))
                           : replaced(replaced(std::string(json), "<", "\\u003C"), "#", "\\u0023")) {}

std::string DataBlock::element(std::string_view id) const {
  return fmt::format("<script type=\"application/{}\" id=\"{}\">{}</script>\n", is_compressed_ ? "zlib" : "json", id,
                     text_);
}

}  // namespace h3m::viewer
