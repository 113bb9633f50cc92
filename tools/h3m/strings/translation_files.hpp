#pragma once

#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <unordered_map>
#include <variant>
#include <vector>

#include "h3m/collection.hpp"
#include "h3m/translation/detail/vcmi/conversion.hpp"

/// Finds the translation of each map, in either format.
namespace h3m::verbs {

struct TranslationFile {
  std::string path;
  std::variant<PoFile, detail::VcmiFile> content;

  /// Null for a PO file.
  [[nodiscard]] const detail::VcmiFile* vcmi() const { return std::get_if<detail::VcmiFile>(&content); }
};

/// By its extension.
bool is_translation_name(const std::string& path);

/// One file for all maps, or a folder with a file for each.
class TranslationFiles {
 public:
  /// Reads the file at once. `ansi` is as for `read_po`.
  TranslationFiles(const std::string& path, std::optional<Encoding> ansi);

  /// The one file; null for a folder.
  [[nodiscard]] const std::shared_ptr<const TranslationFile>& only_file() const { return only_file_; }

  /// Null if the folder has none. For any thread.
  [[nodiscard]] std::shared_ptr<const TranslationFile> file_for(const InputFile& map, const MemberName& name) const;

  /// The PO and JSON files in the folder, as shown and sorted.
  [[nodiscard]] std::vector<std::string> paths_in_folder() const;

 private:
  [[nodiscard]] std::filesystem::path path_for(const InputFile& map, const MemberName& name) const;

  std::filesystem::path folder_;
  std::optional<Encoding> ansi_;
  std::shared_ptr<const TranslationFile> only_file_;
};

/// Says so if the file is not in UTF-8.
void note_encoding(const TranslationFile& file, cli::Context& context);

/// What VCMI calls the file. `given` is the value of --name.
std::string name_for_vcmi(const InputFile& file, const std::string& given);

/// Whether a PO file that was given for many maps is meant for this one, in which `unmatched` entries have no string.
bool is_meant_for_map(const PoFile& file, std::size_t unmatched);

/// What is needed to see that VCMI takes two different documents for one.
struct VcmiIdentity {
  VcmiIdentity() = default;
  VcmiIdentity(const Document& document, const std::string& name);

  std::string path;
  std::string key_start;  ///< Empty for no document.
  std::size_t texts = 0;  ///< A hash.
};

class VcmiIdentities {
 public:
  /// What is wrong, if an earlier document has the same name and other texts. Else empty.
  std::string add(const VcmiIdentity& identity);

 private:
  std::unordered_map<std::string, VcmiIdentity> first_;
};

struct DocumentTranslation {
  detail::VcmiImport entries;  ///< For a PO file, only its `file` is filled.
  VcmiIdentity identity;       ///< Only if a file for VCMI is shared.
};

/// The translation of one document as PO entries. `is_shared` says that the file was given for many maps. If a file for
/// VCMI has no key for this one, the result is then nothing, and else an Error.
std::optional<DocumentTranslation> translation_for(const Document& document, const InputFile& input,
                                                   const std::string& given_name, const TranslationFile& file,
                                                   bool is_shared);

}  // namespace h3m::verbs
