#include "h3m/strings/translation_files.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <utility>

#include "cli/command.hpp"
#include "h3m/format/identify.hpp"
#include "h3m/source/detail/walk/name_kind.hpp"
#include "h3m/source/paths.hpp"
#include "h3m/strings/messages.hpp"
#include "h3m/text/detail/utf8.hpp"
#include "h3m/text/detail/wording.hpp"
#include "h3m/text/escape.hpp"
#include "h3m/translation/detail/vcmi/keys.hpp"

namespace h3m::verbs {
namespace {

std::shared_ptr<const TranslationFile> load_translation(const std::string& path, std::optional<Encoding> ansi) {
  const InputFile input = open_input(path);
  const ByteView content = input.content.bytes();
  try {
    if (const Identity identity = identify(content);
        identity.kind == FileKind::map || identity.kind == FileKind::campaign) {
      throw Error(fmt::format("this is {}, not a PO or JSON file; export --from takes the translation out of it",
                              identity.description));
    }
    TranslationFile file{input.path};
    // The content decides. The name only chooses the message for a file that is neither.
    const bool may_be_po = as_chars(content).find("msgid") != std::string_view::npos;
    if (detail::starts_as_json(content) || (ascii_lower(path).ends_with(".json") && !may_be_po)) {
      file.content = detail::read_vcmi(content);
    } else {
      file.content = read_po(content, ansi);
    }
    return std::make_shared<const TranslationFile>(std::move(file));
  } catch (const Error& error) {
    throw error.at(input.path);
  }
}

Error no_keys_error(const TranslationFile& file, const std::string& name) {
  std::set<std::string> distinct;
  for (const auto& [key, entry] : file.vcmi()->entries) distinct.emplace(detail::vcmi_name_in(key));
  if (distinct.empty()) return Error(fmt::format(R"({}: no key begins with "map." or "campaign.")", file.path));
  const std::vector<std::string> names(distinct.begin(), distinct.end());
  const std::optional<std::string> closest = closest_match(name, names);
  return Error(fmt::format(R"({}: no key is for "{}", but there are keys for {}; if the map had another file name, )"
                           "give that with --name",
                           file.path, name, first_few(closest ? std::vector{*closest} : names)));
}

}  // namespace

bool is_translation_name(const std::string& path) {
  const std::string name = ascii_lower(path);
  return name.ends_with(".po") || name.ends_with(".json");
}

TranslationFiles::TranslationFiles(const std::string& path, std::optional<Encoding> ansi) : ansi_(ansi) {
  std::error_code unknown;
  if (path != "-" && std::filesystem::is_directory(to_path(path), unknown)) {
    folder_ = to_path(path);
  } else {
    only_file_ = load_translation(path, ansi);
  }
}

std::filesystem::path TranslationFiles::path_for(const InputFile& map, const MemberName& name) const {
  if (only_file_) return {};
  // A map that is named alone may lie in a subfolder of its collection: try "maps/old/a", then "old/a", then "a".
  std::vector<std::string> stems;
  const std::string folders = name.is_named ? to_utf8(to_path(map.disk.path).parent_path()) : "";
  for (std::string rest = folders.empty() ? "" : safe_relative_path(folders) + '/'; !rest.empty();) {
    stems.push_back(rest + name.stem);
    rest.erase(0, rest.find('/') + 1);
  }
  stems.push_back(name.unique_stem);
  for (const std::string& stem : stems) {
    for (const char* extension : {".po", ".json"}) {
      std::filesystem::path path = folder_ / to_path(stem + extension);
      std::error_code unknown;
      if (std::filesystem::is_regular_file(path, unknown)) return path;
    }
  }
  return {};
}

std::shared_ptr<const TranslationFile> TranslationFiles::file_for(const InputFile& map, const MemberName& name) const {
  const std::filesystem::path path = path_for(map, name);
  return path.empty() ? only_file_ : load_translation(to_utf8(path), ansi_);
}

std::vector<std::string> TranslationFiles::paths_in_folder() const {
  namespace fs = std::filesystem;
  std::vector<std::string> paths;
  std::error_code error;
  for (fs::recursive_directory_iterator entry(folder_, fs::directory_options::skip_permission_denied, error);
       !error && entry != fs::recursive_directory_iterator(); entry.increment(error)) {
    const std::string name = to_utf8(entry->path().filename());
    if (name.starts_with('.') || detail::is_skipped_folder(name)) {
      entry.disable_recursion_pending();
    } else if (is_translation_name(name) && name != "mod.json") {
      paths.push_back(shown_path(entry->path()));
    }
  }
  std::ranges::sort(paths);
  return paths;
}

void note_encoding(const TranslationFile& file, cli::Context& context) {
  const auto* po = std::get_if<PoFile>(&file.content);
  if (po != nullptr && po->read_as != Encoding::utf_8)
    context.note(fmt::format("{}: read as {}", printable(file.path), label(po->read_as)));
}

std::string name_for_vcmi(const InputFile& file, const std::string& given) {
  if (given.empty() && file.path == "-")
    throw Error("VCMI's keys hold the name of the map's file; for standard input, give that name with --name");
  const bool has_extension = detail::kind_of_name(given) == detail::NameKind::document;
  return detail::vcmi_name(file, given.empty() || has_extension ? given : given + ".h3m");
}

bool is_meant_for_map(const PoFile& file, std::size_t unmatched) { return 4 * unmatched < 3 * file.entries.size(); }

VcmiIdentity::VcmiIdentity(const Document& document, const std::string& name)
    : path(document.path),
      key_start(detail::vcmi_key_starts(document, name).front()),
      texts(std::hash<std::string>{}(detail::write_vcmi(detail::export_vcmi(document, name).texts))) {}

std::string VcmiIdentities::add(const VcmiIdentity& identity) {
  if (identity.key_start.empty()) return {};
  const VcmiIdentity& first = first_.try_emplace(identity.key_start, identity).first->second;
  if (first.texts == identity.texts) return {};
  return fmt::format(R"(VCMI cannot tell it from {}, because the keys of both begin with "{}"; rename one of them)",
                     first.path, identity.key_start);
}

std::optional<DocumentTranslation> translation_for(const Document& document, const InputFile& input,
                                                   const std::string& given_name, const TranslationFile& file,
                                                   bool is_shared) {
  if (file.vcmi() == nullptr) return DocumentTranslation{{.file = std::get<PoFile>(file.content)}};
  const std::string name = name_for_vcmi(input, given_name);
  if (detail::vcmi_entries_for(document, name, *file.vcmi()).empty()) {
    if (is_shared) return std::nullopt;
    throw no_keys_error(file, name);
  }
  return DocumentTranslation{detail::import_vcmi(document, name, *file.vcmi()),
                             is_shared ? VcmiIdentity(document, name) : VcmiIdentity()};
}

}  // namespace h3m::verbs
