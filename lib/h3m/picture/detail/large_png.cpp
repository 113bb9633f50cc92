#include "h3m/picture/detail/large_png.hpp"

#include <png.h>

#include <csetjmp>
#include <new>

#include "h3m/error.hpp"

namespace h3m::detail {
namespace {

class PngWriter {
 public:
  PngWriter() = default;
  PngWriter(const PngWriter&) = delete;
  PngWriter& operator=(const PngWriter&) = delete;
  ~PngWriter() { png_destroy_write_struct(&png_, &info_); }

  void start(int width, int height) {
    if (info_ == nullptr) throw std::bad_alloc();
    call([&] {
      png_set_write_fn(png_, this, append, [](png_structp) {});
      // Tiles repeat, which unfiltered rows let zlib find.
      png_set_filter(png_, 0, PNG_FILTER_NONE);
      png_set_compression_level(png_, 1);
      png_set_IHDR(png_, info_, width, height, 8, PNG_COLOR_TYPE_RGB, PNG_INTERLACE_NONE, 0, 0);
      png_write_info(png_, info_);
      png_set_filler(png_, 0, PNG_FILLER_AFTER);
    });
  }

  void add_row(const Rgba* row) {
    call([&] { png_write_row(png_, reinterpret_cast<png_const_bytep>(row)); });
  }

  Bytes finish() {
    call([&] { png_write_end(png_, nullptr); });
    return std::move(file_);
  }

 private:
  /// libpng reports an error by a long jump, so `step` must own nothing.
  template <class Step>
  void call(const Step& step) {
    if (setjmp(png_jmpbuf(png_)) != 0) throw Error(Fault::limit, "the picture is too large for a PNG");
    step();
    if (is_out_of_memory_) throw std::bad_alloc();
  }

  static void append(png_structp png, png_bytep data, std::size_t size) {
    auto& writer = *static_cast<PngWriter*>(png_get_io_ptr(png));
    try {
      writer.file_.insert(writer.file_.end(), data, data + size);
    } catch (const std::bad_alloc&) {
      writer.is_out_of_memory_ = true;
    }
  }

  png_structp png_ = png_create_write_struct(
      PNG_LIBPNG_VER_STRING, nullptr, [](png_structp png, png_const_charp) { png_longjmp(png, 1); },
      [](png_structp, png_const_charp) {});
  png_infop info_ = png_create_info_struct(png_);
  Bytes file_;
  bool is_out_of_memory_ = false;
};

}  // namespace

Bytes large_png(int width, int height, const std::function<Image()>& next_band) {
  PngWriter writer;
  writer.start(width, height);
  for (int rows = 0; rows < height;) {
    Image band = next_band();
    for (int y = 0; y < band.height(); ++y, ++rows) writer.add_row(&band.at(0, y));
  }
  return writer.finish();
}

}  // namespace h3m::detail
