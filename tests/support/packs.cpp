#include "support/packs.hpp"

#include <archive.h>
#include <archive_entry.h>
#include <zlib.h>

#include <functional>
#include <memory>
#include <stdexcept>

#include "h3m/format/campaign_file.hpp"
#include "h3m/format/map_file.hpp"
#include "h3m/source/detail/files/platform.hpp"
#include "support/game_files.hpp"
#include "support/map_builder.hpp"

namespace h3m::test {
namespace {

la_ssize_t append_to_string(archive* /*writer*/, void* target, const void* data, std::size_t size) {
  static_cast<std::string*>(target)->append(static_cast<const char*>(data), size);
  return static_cast<la_ssize_t>(size);
}

std::string written_by_libarchive(const std::vector<PackFile>& files, const std::function<void(archive*)>& set_up) {
  std::string bytes;
  const std::unique_ptr<archive, int (*)(archive*)> writer(archive_write_new(), archive_write_free);
  set_up(writer.get());
  archive_write_set_bytes_in_last_block(writer.get(), 1);
  archive_write_open(writer.get(), &bytes, nullptr, append_to_string, nullptr);
  for (const PackFile& file : files) {
    const std::unique_ptr<archive_entry, void (*)(archive_entry*)> entry(archive_entry_new(), archive_entry_free);
    archive_entry_copy_pathname(entry.get(), file.name.c_str());
    archive_entry_set_mode(entry.get(), (file.name.ends_with('/') ? AE_IFDIR : AE_IFREG) | 0644);
    archive_entry_set_size(entry.get(), static_cast<la_int64_t>(file.content.size()));
    if (archive_write_header(writer.get(), entry.get()) != ARCHIVE_OK) {
      throw std::runtime_error(archive_error_string(writer.get()));
    }
    archive_write_data(writer.get(), file.content.data(), file.content.size());
  }
  archive_write_close(writer.get());
  return bytes;
}

std::size_t crc_of(const std::string& bytes) { return crc32_z(0, as_bytes(bytes).data(), bytes.size()); }

std::string u16(std::size_t number) { return u32s({number}).substr(0, 2); }

std::string rar_block(int type, std::size_t flags, const std::string& fields) {
  const std::string block = u8s({type}) + u16(flags) + u16(7 + fields.size()) + fields;
  return u16(crc_of(block)) + block;
}

std::string rar5_number(std::size_t number) {
  return number < 0x80 ? u32s({number}).substr(0, 1) : u32s({number | 0x80}).substr(0, 1) + rar5_number(number >> 7);
}

std::string rar5_block(const std::string& header) {
  const std::string block = rar5_number(header.size()) + header;
  return u32s({crc_of(block)}) + block;
}

Map small_map_named(const std::string& name) {
  return two_player_map().edit([&](Map& map) { map.header.name = name; });
}

}  // namespace

std::string zip_of(const std::vector<PackFile>& files, const std::string& password) {
  return written_by_libarchive(files, [&](archive* writer) {
    archive_write_set_format_zip(writer);
    if (password.empty()) return;
    archive_write_set_options(writer, "zip:encryption=zipcrypt");
    archive_write_set_passphrase(writer, password.c_str());
  });
}

std::string raw_zip_of(const std::vector<RawZipMember>& members, const std::string& program) {
  std::string zip = program;
  std::string directory;
  for (const auto& [file, packed, method, flags] : members) {
    const std::string start = u16(20) + u16(flags) + u16(method) + u32s({0x00210000});
    const std::string sizes = u32s({crc_of(file.content), packed.size(), file.content.size()});
    const std::string lengths = u32s({file.name.size()});
    const bool sizes_follow = (flags & 8) != 0;
    for (const std::string& part :
         {"PK\1\2" + u16(20), start, sizes, lengths, u16(0), u32s({0, 0, zip.size()}), file.name}) {
      directory += part;
    }
    zip.append("PK\3\4").append(start).append(sizes_follow ? u32s({0, 0, 0}) : sizes).append(lengths).append(file.name);
    zip.append(packed).append(sizes_follow ? "PK\7\10" + sizes : "");
  }
  return zip + directory + "PK\5\6" + u32s({0}) + u16(members.size()) + u16(members.size()) +
         u32s({directory.size(), zip.size()}) + u16(0);
}

std::string seven_zip_of(const std::vector<PackFile>& files) {
  const platform::Utf8Locale locale;
  return written_by_libarchive(files, archive_write_set_format_7zip);
}

std::string tar_of(const std::vector<PackFile>& files) {
  return written_by_libarchive(files, archive_write_set_format_gnutar);
}

std::string tar_gz_of(const std::vector<PackFile>& files) {
  return written_by_libarchive(files, [](archive* writer) {
    archive_write_set_format_gnutar(writer);
    archive_write_add_filter_gzip(writer);
  });
}

std::string rar_of(const std::vector<PackFile>& files, bool marked_volume, int method) {
  std::string rar = "Rar!" + u8s({0x1A, 7, 0}) + rar_block(0x73, marked_volume ? 1 : 0, std::string(6, '\0'));
  for (const auto& [name, content] : files) {
    // Sizes, made on Windows, checksum, time, version 2.0, method, name length, attributes, name.
    const std::string fields = u32s({content.size(), content.size()}) + u8s({2}) + u32s({crc_of(content), 0}) +
                               u8s({20, method}) + u16(name.size()) + u32s({0x20}) + name;
    rar += rar_block(0x74, 0x8000, fields) + content;
  }
  return rar + rar_block(0x7B, 0x4000, "");
}

std::string rar5_of(const std::vector<PackFile>& files, bool marked_encrypted, bool marked_volume) {
  // Its size, its type, version, flags, rounds, then salt and starting vector.
  const std::string extra = marked_encrypted ? u8s({36, 1, 0, 0, 15}) + std::string(32, 'x') : "";
  std::string rar = "Rar!" + u8s({0x1A, 7, 1, 0}) + rar5_block(u8s({1, 0, marked_volume ? 1 : 0}));
  for (const auto& [name, content] : files) {
    std::string header = extra.empty() ? u8s({2, 2}) : u8s({2, 3}) + rar5_number(extra.size());
    // Stored size, flags, size, attributes, stored, made on Windows, name.
    header += rar5_number(content.size()) + u8s({0}) + rar5_number(content.size()) + u8s({0x20, 0, 0});
    header += rar5_number(name.size()).append(name).append(extra);
    rar += rar5_block(header) + content;
  }
  return rar + rar5_block(u8s({5, 0, 0}));
}

std::string map_file_named(const std::string& name) { return std::string(as_chars(write_map(small_map_named(name)))); }

std::string campaign_file_of(const std::vector<std::string>& map_names) {
  std::vector<Map> maps;
  maps.reserve(map_names.size());
  for (const std::string& name : map_names) maps.push_back(small_map_named(name));
  return std::string(as_chars(write_campaign(campaign_of(std::move(maps)))));
}

}  // namespace h3m::test
