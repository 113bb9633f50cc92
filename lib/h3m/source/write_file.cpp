#include "h3m/source/write_file.hpp"

#include "h3m/source/detail/files/file_writer.hpp"

namespace h3m {

void write_file(const std::filesystem::path& path, ByteView bytes, IfExists if_exists) {
  FileWriter writer(path, if_exists);
  writer.write(bytes);
  writer.commit();
}

void write_file(const std::filesystem::path& path, std::string_view text, IfExists if_exists) {
  write_file(path, as_bytes(text), if_exists);
}

}  // namespace h3m
