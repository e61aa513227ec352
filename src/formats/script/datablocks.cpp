#include "formats/script/datablocks.h"

#include <algorithm>
#include <optional>
#include <vector>

#include "base/limits.h"
#include "base/text.h"
#include "formats/bounds.h"
#include "formats/script/fields.h"
#include "formats/script/text.h"
#include "formats/script/values.h"

namespace formats {
namespace {

struct DatablockHeader {
    std::string className;
    std::string name;
    std::string parent;
};

/// `Class(Name : Parent)` as Torque writes it, or `Class(Name) : Parent` as Tribes 2 does. Names come in lower case.
std::optional<DatablockHeader> readHeader(Lexer& lexer) {
    if (lexer.token().kind != TokenKind::Word) return std::nullopt;
    DatablockHeader header{.className = std::string(lexer.token().text)};
    Lexer ahead = lexer;
    ahead.advance();
    if (!ahead.accept('(')) return std::nullopt;
    lexer = ahead;
    const auto readName = [&] { return base::lowerCase(readConstant(lexer).value_or("")); };
    header.name = readName();
    if (lexer.accept(':')) header.parent = readName();
    if (header.name.empty() || !lexer.accept(')')) return std::nullopt;
    if (lexer.accept(':')) header.parent = readName();
    return header;
}

}  // namespace

std::string_view Datablock::text(std::string_view field) const {
    const auto found = fields.find(field);
    return found != fields.end() ? std::string_view(found->second.text) : std::string_view();
}

float Datablock::number(std::string_view field, float absent) const {
    return fields.contains(field) ? toFloat(text(field)) : absent;
}

void DatablockSet::scan(std::string_view bytes, const std::string& file) {
    const ScriptText script(bytes, file);
    for (Lexer lexer(script.text()); !lexer.atEnd();) {
        lexer.advance();
        if (!base::equalsNoCase(lexer.previous().text, "datablock")) continue;
        const std::optional<DatablockHeader> header = readHeader(lexer);
        if (!header) continue;

        if (!declarations_.contains(header->name)) {
            checkLimit(file, declarations_.size() + 1, base::limits::objects, "datablocks");
        }
        Declaration& declaration = declarations_[header->name];
        declaration.own.className = header->className;
        if (!header->parent.empty()) declaration.parent = header->parent;
        if (!lexer.accept('{')) continue;
        while (!lexer.atEnd() && !lexer.accept('}')) {
            checkLimit(file, ++fieldCount_, base::limits::fields, "datablock fields");
            Assignment assignment = readAssignment(lexer);
            if (assignment.name.empty() || !assignment.value) continue;
            declaration.own.fields[base::lowerCase(assignment.name)] = {std::move(*assignment.value), file};
        }
    }
}

Datablock DatablockSet::find(std::string_view name) const {
    Datablock result;
    std::vector<const Declaration*> seen;
    bool sameClass = true;
    auto found = declarations_.find(base::lowerCase(name));
    for (; found != declarations_.end(); found = declarations_.find(found->second.parent)) {
        const Declaration& declaration = found->second;
        if (seen.size() == base::limits::nesting || std::ranges::find(seen, &declaration) != seen.end()) break;
        if (seen.empty()) result.className = declaration.own.className;
        seen.push_back(&declaration);
        sameClass = sameClass && base::equalsNoCase(declaration.own.className, result.className);
        for (const auto& field : declaration.own.fields) {
            // The nearest declaration wins, since `insert` replaces nothing.
            if (sameClass || field.first != "shapefile") result.fields.insert(field);
        }
    }
    return result;
}

}  // namespace formats
