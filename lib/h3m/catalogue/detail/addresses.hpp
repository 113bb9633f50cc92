#pragma once

#include <map>
#include <string>

#include "h3m/catalogue/detail/contents.hpp"
#include "h3m/catalogue/detail/manifest.hpp"

namespace h3m::catalogue {

/// Gives each page its address, so that links last. A page keeps the address that its content had, wherever the file
/// is now. Else it takes over the address of the content that it has replaced. Else its address is its key.
/// `records` are those of the last run, and become those of this one.
void assign_addresses(Contents& contents, std::map<std::string, AddressRecord>& records);

}  // namespace h3m::catalogue
