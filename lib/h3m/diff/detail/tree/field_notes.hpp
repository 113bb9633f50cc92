#pragma once

#include "h3m/diff/detail/tree/field_tree.hpp"

/// The meanings of fields that depend on the map or on the class of the object.
namespace h3m::diff::detail {

/// Gives the scripts and variables that a tree refers to their names, and the node of each script its model.
void name_scripts(Node& tree, const Map& map, ScriptKind kind);

/// For the body of an object: marks the fields that its class does not use, and names what its class gives a meaning.
void annotate_body(Node& body, const ObjectTemplate& kind, BodyKind body_type);

}  // namespace h3m::diff::detail
