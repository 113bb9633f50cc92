#pragma once

#include <map>
#include <string>

#include "h3m/source/load.hpp"
#include "h3m/translation/po.hpp"

namespace h3m::test {

/// A map as it is after loading, with its encoding given or detected.
Document document_of(const Map& map, std::optional<Encoding> encoding = std::nullopt);

/// The bytes of the file that a document would be written as.
Bytes file_of(const Document& document);

/// What `export_strings` gives, after a trip through the text of a PO file.
PoFile exported(const Document& document);

/// The export, with these translations for these source texts.
PoFile translated(const Document& document, const std::map<std::string, std::string>& translations);

}  // namespace h3m::test
