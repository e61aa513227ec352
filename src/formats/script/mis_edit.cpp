#include "formats/script/mis_edit.h"

#include <fmt/core.h>

#include <algorithm>
#include <optional>

#include "base/text.h"
#include "formats/script/mis_parser.h"

namespace formats {
namespace {

constexpr size_t npos = std::string_view::npos;
constexpr std::string_view usualIndent = "   ";

/// Puts `text` in the place of a range of the script's text.
struct Splice {
    size_t begin = 0;
    size_t end = 0;
    std::string text;
};

std::string_view between(std::string_view text, size_t begin, size_t end) { return text.substr(begin, end - begin); }

bool isBlank(std::string_view text) { return text.find_first_not_of(" \t") == npos; }

/// Nothing unless the reader would turn the bytes back into `value`.
std::optional<std::string> toWindows1252(std::string_view value) {
    std::string bytes;
    for (const char32_t character : codePoints(value)) {
        unsigned byte = character < 0x80 ? character : 0x80;
        while (byte < 0xFF && base::fromWindows1252(static_cast<unsigned char>(byte)) != character) ++byte;
        bytes += static_cast<char>(byte);
    }
    return base::toUtf8(bytes) == value ? std::optional(bytes) : std::nullopt;
}

/// `value` as a string token for a file of that `text`.
std::string quoted(std::string_view text, std::string_view value, char quote) {
    // What Windows-1252 lacks goes in as UTF-8 spelt with escapes, so that the file keeps its one encoding.
    const bool utf8 = base::isUtf8(text);
    const std::optional<std::string> narrow = utf8 ? std::nullopt : toWindows1252(value);
    std::string token(1, quote);
    for (const char c : narrow ? std::string_view(*narrow) : value) {
        const auto byte = static_cast<unsigned char>(c);
        if (c == quote || c == '\\') {
            token += {'\\', c};
        } else if (c == '\n' || c == '\r' || c == '\t') {
            token += {'\\', c == '\n' ? 'n' : c == '\r' ? 'r' : 't'};
        } else if (byte < 0x20 || byte == 0x7F || (byte >= 0x80 && !utf8 && !narrow)) {
            token += fmt::format("\\x{:02X}", byte);
        } else {
            token += c;
        }
    }
    return token + quote;
}

/// Whether `value` with no quotes around it is a script for itself.
bool standsBare(std::string_view value) {
    Lexer lexer(value);
    return readConstant(lexer) == value && lexer.atEnd();
}

/// Spells the value as the old one was spelt, so that setting it back restores the file.
Splice replaceValue(std::string_view text, const Assignment& old, const std::string& value) {
    const std::string_view written = between(text, old.valueBegin, old.valueEnd);
    Splice splice{old.valueBegin, old.valueEnd};
    if ((written == "true" || written == "false") && (value == "1" || value == "0")) {
        splice.text = value == "1" ? "true" : "false";
    } else if (standsBare(written) && standsBare(value)) {
        splice.text = value;
    } else {
        splice.text = quoted(text, value, written.starts_with('\'') ? '\'' : '"');
    }
    return splice;
}

/// The space at the start of the line that holds `offset`.
std::string_view indentAt(std::string_view text, size_t offset) {
    const std::string_view line = between(text, text.substr(0, offset).find_last_of("\r\n") + 1, offset);
    return line.substr(0, line.find_first_not_of(" \t"));
}

/// The end of the line that holds `offset`, if only space and whole comments come before it.
std::optional<size_t> lineEndAfter(std::string_view text, size_t offset) {
    const size_t end = text.find_first_of("\r\n", offset);
    if (end == npos || !Lexer(between(text, offset, end)).atEnd()) return std::nullopt;
    return end;
}

/// The last field before any child object, which is as far down as the game allows one. Or null.
const Assignment* lastLeadingField(const ObjectLayout& sky) {
    const auto found = std::find_if(sky.assignments.rbegin(), sky.assignments.rend(), [&](const Assignment& field) {
        return field.nameBegin < sky.firstChild.value_or(npos);
    });
    return found == sky.assignments.rend() ? nullptr : &*found;
}

/// The `=` of a field with the space around it.
std::string equalsLike(std::string_view text, const Assignment& field) {
    const std::string_view written = between(text, field.nameEnd, field.valueBegin);
    const size_t equals = written.find('=');
    const std::string_view before = written.substr(0, equals);
    const std::string_view after = written.substr(equals + 1);
    return isBlank(before) && isBlank(after) ? std::string(written) : " = ";
}

Splice addField(std::string_view text, const ObjectLayout& sky, const FieldEdit& edit) {
    const Assignment* model = lastLeadingField(sky);
    const std::string field =
        edit.name + (model != nullptr ? equalsLike(text, *model) : " = ") + quoted(text, edit.value, '"') + ';';
    if (!sky.bodyBegin) return {sky.headerEnd, sky.headerEnd, " { " + field + " }"};

    const size_t after = model != nullptr ? model->end : *sky.bodyBegin;
    const std::optional<size_t> lineEnd = lineEndAfter(text, after);
    if (!lineEnd) return {after, after, ' ' + field};

    const std::string_view newLine = text.substr(*lineEnd, text.substr(*lineEnd).starts_with("\r\n") ? 2 : 1);
    std::string indent(indentAt(text, model != nullptr ? model->nameBegin : sky.begin));
    if (model == nullptr) indent += indent.ends_with('\t') ? "\t" : usualIndent;
    return {*lineEnd, *lineEnd, std::string(newLine) + indent + field};
}

/// The assignment that decides the field, or null.
const Assignment* findField(const ObjectLayout& sky, const FieldEdit& edit) {
    const std::string folded = edit.foldedName();
    const auto found = std::find_if(sky.assignments.rbegin(), sky.assignments.rend(),
                                    [&](const Assignment& field) { return base::equalsNoCase(field.name, folded); });
    return found == sky.assignments.rend() ? nullptr : &*found;
}

ObjectLayout findSky(const ScriptText& script, const std::string& file) {
    ParsedMission parsed = parseMission(script, file);
    if (!parsed.sky) throw base::InputError(file, "has no Sky object to edit");
    return std::move(*parsed.sky);
}

void checkEdit(const FieldEdit& edit, const std::string& file) {
    if (!isFieldName(edit.name)) {
        throw base::InputError(
            file, fmt::format("`{}` is not a field name such as fogColor or cloudHeightPer[1]", edit.name));
    }
    if (!base::isUtf8(edit.value) || edit.value.find('\0') != npos) {
        throw base::InputError(
            file, fmt::format("the value for {} is not text: it must be UTF-8 with no zero byte", edit.name));
    }
}

std::string spliced(std::string_view bytes, const ScriptText& script, const Splice& splice) {
    return std::string(bytes.substr(0, script.fileOffset(splice.begin))) + script.toStored(splice.text) +
           std::string(bytes.substr(script.fileOffset(splice.end)));
}

/// The reverse of addField, so that adding a field and removing it restores the file.
Splice removeField(std::string_view text, const Assignment& field) {
    const size_t lineBegin = text.substr(0, field.nameBegin).find_last_of("\r\n") + 1;
    const size_t lineEnd = text.find_first_of("\r\n", field.end);
    if (lineBegin > 0 && lineEnd != npos && isBlank(between(text, lineBegin, field.nameBegin)) &&
        isBlank(between(text, field.end, lineEnd))) {
        return {lineBegin - (text.substr(0, lineBegin).ends_with("\r\n") ? 2 : 1), lineEnd};
    }
    return {field.nameBegin - (text[field.nameBegin - 1] == ' ' ? 1 : 0), field.end};
}

std::string withoutField(std::string bytes, const std::string& file, const FieldEdit& edit) {
    const std::string original = bytes;
    const ScriptText script(original, file);
    const ObjectLayout sky = findSky(script, file);
    const std::string folded = edit.foldedName();
    // Going backward keeps the offsets of the earlier duplicates valid.
    for (size_t i = sky.assignments.size(); i-- > 0;) {
        if (base::equalsNoCase(sky.assignments[i].name, folded))
            bytes = spliced(bytes, script, removeField(script.text(), sky.assignments[i]));
    }
    return bytes;
}

std::string applyEdit(std::string bytes, const std::string& file, const FieldEdit& edit) {
    if (edit.removes) {
        bytes = withoutField(std::move(bytes), file, edit);
        // A field that the Sky copies from another object can only be overridden.
        const Mission mission = parseMission(ScriptText(bytes, file), file).mission;
        if (mission.sky() != nullptr && mission.sky()->find(edit.foldedName()) == nullptr) return bytes;
    }
    const ScriptText script(bytes, file);
    const ObjectLayout sky = findSky(script, file);
    const Assignment* old = findField(sky, edit);
    if (old != nullptr && old->value == edit.value) return bytes;

    const Splice splice =
        old != nullptr ? replaceValue(script.text(), *old, edit.value) : addField(script.text(), sky, edit);
    std::string edited = spliced(bytes, script, splice);

    // Next to a syntax error the new text can be swallowed, and an edit must never be lost in silence.
    const ObjectLayout editedSky = findSky(ScriptText(edited, file), file);
    const Assignment* written = findField(editedSky, edit);
    if (written == nullptr || written->value != edit.value) {
        throw base::InputError(file, fmt::format("cannot set {}: mend the syntax errors in the Sky first", edit.name));
    }
    return edited;
}

}  // namespace

std::string FieldEdit::foldedName() const {
    const std::string statement = name + "=0;";
    Lexer lexer(statement);
    return readAssignment(lexer).name;
}

bool isFieldName(std::string_view name) {
    Lexer lexer(name);
    if (lexer.token().kind != TokenKind::Word || isKeyword(lexer.token().text)) return false;
    std::string plain(lexer.token().text);
    lexer.advance();
    for (char before = '['; lexer.accept(before); before = ',') {
        const Token& index = lexer.token();
        if (index.kind != TokenKind::Number || index.text.find_first_not_of("0123456789") != npos) return false;
        plain += before + std::string(index.text);
        lexer.advance();
    }
    if (plain.find('[') != npos) plain += ']';
    return plain == name;
}

std::string editSky(std::string_view bytes, const std::string& file, std::span<const FieldEdit> edits) {
    for (const FieldEdit& edit : edits) checkEdit(edit, file);
    if (edits.empty()) findSky(ScriptText(bytes, file), file);
    std::string edited(bytes);
    for (const FieldEdit& edit : edits) edited = applyEdit(std::move(edited), file, edit);
    return edited;
}

std::string withDisplayName(std::string_view bytes, const std::string& file, const std::string& title) {
    const ScriptText script(bytes, file);
    const std::string_view old = headerValueIn(script.text(), "DisplayName");
    if (old.empty()) return std::string(bytes);
    const auto begin = static_cast<size_t>(old.data() - script.text().data());
    return spliced(bytes, script, {begin, begin + old.size(), base::printable(title)});
}

}  // namespace formats
