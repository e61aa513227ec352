#include "formats/script/mis_parser.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "base/limits.h"
#include "base/text.h"
#include "formats/bounds.h"

namespace formats {
namespace {

class MissionParser {
public:
    MissionParser(const ScriptText& script, const std::string& file)
        : script_(script),
          lexer_(script.text()),
          objectBudget_(file, base::limits::objects, "objects"),
          fieldBudget_(file, base::limits::fields, "fields") {
        result_.mission.file = file;
    }

    ParsedMission parse() && {
        while (!lexer_.atEnd()) {
            if (lexer_.token().kind == TokenKind::Variable) {
                lexer_.advance();
                if (!lexer_.accept('=')) {
                    skipScript();
                    continue;
                }
            }
            if (atObject()) {
                result_.rootOffsets.push_back(lexer_.token().offset);
                readObject(-1, 1);
            } else {
                skipScript();
            }
        }
        return std::move(result_);
    }

private:
    void report(const SyntaxError& error) {
        std::vector<SyntaxError>& slips = result_.slips;
        // A second error on a line is nearly always the first one's echo.
        if (slips.size() <= base::limits::syntaxErrors && (slips.empty() || slips.back().line != error.line))
            slips.push_back(error);
    }

    /// At `new Class(`.
    [[nodiscard]] bool atObject() const {
        if (!lexer_.token().is("new")) return false;
        Lexer ahead = lexer_;
        ahead.advance();
        if (ahead.token().kind != TokenKind::Word) return false;
        ahead.advance();
        return ahead.token().is('(');
    }

    /// Passes over script that we do not run, up to the start of the next statement.
    void skipScript() {
        size_t depth = 0;
        Token outermost;
        bool governed = false;  // By `if`, `else`, `return` or the like.
        while (!lexer_.atEnd()) {
            const Token token = lexer_.token();
            // Stray text or a lost `;` must not hide the whole tree of objects that follows it.
            if (depth == 0 && !governed && !lexer_.previous().isOneOf("=?:@,!~+-*/%<>&|^") && atObject()) {
                return report({lexer_.previous().line, "this is not a statement, or a `;` is missing after it"});
            }
            governed = governed || (depth == 0 && token.kind == TokenKind::Word && isKeyword(token.text));
            if (token.kind == TokenKind::Unclosed) {
                report(expected(lexer_, "a statement"));
                if (!outermost.is('{')) return lexer_.advance();  // It has swallowed the statement's end.
            }
            if (token.isOneOf("([{") && depth++ == 0) outermost = token;
            if (token.isOneOf(")]}")) {
                if (depth == 0) report({token.line, fmt::format("this `{}` closes nothing", token.text)});
                if (depth > 0) --depth;
            }
            lexer_.advance();
            if (depth == 0 && token.isOneOf(";}")) return;
        }
        if (depth > 0) report({outermost.line, fmt::format("this `{}` is never closed", outermost.text)});
    }

    /// From after the `(` to after the `)`.
    void readHeader(Object& object) {
        const std::optional<std::string> name = readConstant(lexer_);
        if (name && lexer_.token().isOneOf("):,;{")) object.name = *name;
        if (lexer_.accept(':')) copyFields(readConstant(lexer_).value_or(""), object);
        if (!object.name.empty()) named_[base::lowerCase(object.name)] = result_.mission.objects.size();
        for (size_t depth = 1; depth > 0; lexer_.advance()) {
            const Token& token = lexer_.token();
            if (lexer_.atEnd() || token.kind == TokenKind::Unclosed || token.isOneOf(";{}")) {
                report(expected(lexer_, "`)` after the object's name"));
                break;
            }
            if (token.is('(')) ++depth;
            if (token.is(')')) --depth;
        }
    }

    void copyFields(const std::string& source, Object& object) {
        const auto found = named_.find(base::lowerCase(source));
        if (found == named_.end()) {
            if (result_.mission.diagnostics.size() >= base::limits::syntaxErrors) return;
            return result_.mission.diagnostics.push_back(
                {result_.mission.file, object.line, base::Severity::Warning, "bad-object",
                 fmt::format("this object copies the fields of \"{}\", which is not made earlier in the mission, so it "
                             "lacks them",
                             source)});
        }
        const Object& parent = result_.mission.objects[found->second];
        // A long value counts as many, or a short file could fill the memory with its copies.
        constexpr size_t bytesOfAField = 64;
        for (const std::vector<Field>* list : {&parent.fields, &parent.computed}) {
            for (const Field& field : *list)
                fieldBudget_.spend(1 + (field.name.size() + field.value.size()) / bytesOfAField);
        }
        object.fields = parent.fields;
        object.computed = parent.computed;
    }

    /// Those that a later constant has overridden are computed no more.
    static void settleComputed(Object& object) {
        if (object.computed.empty()) return;
        std::map<std::string, size_t> lastSet;
        for (const std::vector<Field>* list : {&object.fields, &object.computed}) {
            for (const Field& field : *list) {
                size_t& last = lastSet[base::lowerCase(field.name)];
                last = std::max(last, field.valueBytes.begin);
            }
        }
        std::erase_if(object.computed, [&](const Field& field) {
            return field.valueBytes.begin < lastSet[base::lowerCase(field.name)];
        });
    }

    void readObject(int parent, int depth) {
        checkLimit(result_.mission.file, depth, base::limits::nesting, "levels of objects within objects");
        objectBudget_.spend(1);
        ObjectLayout layout{.begin = lexer_.token().offset};
        Object object{.line = lexer_.token().line, .parent = parent};
        lexer_.advance();
        object.className = lexer_.token().text;
        lexer_.advance();
        lexer_.advance();
        readHeader(object);
        layout.headerEnd = lexer_.previous().end();

        const bool isSky = object.isA("Sky");
        const size_t skyNumber = isSky ? ++skies_ : 0;
        const size_t index = result_.mission.objects.size();
        result_.mission.objects.push_back(std::move(object));
        if (lexer_.accept('{')) readBody(depth, isSky ? &layout : nullptr);
        settleComputed(result_.mission.objects[index]);
        // Unless another has begun inside it.
        if (isSky && skyNumber == skies_) result_.sky = std::move(layout);
        if (!lexer_.accept(';')) report({lexer_.previous().line, "a `;` is missing after the object"});
    }

    /// Of the newest object, from after the `{` to after the `}`. `layout` may be null.
    void readBody(int depth, ObjectLayout* layout) {
        const size_t index = result_.mission.objects.size() - 1;
        if (layout != nullptr) layout->bodyBegin = lexer_.previous().end();
        while (!lexer_.accept('}')) {
            if (lexer_.atEnd()) {
                const int line = result_.mission.objects[index].line;
                return report(expected(lexer_, fmt::format("the `}}` of the object on line {}", line)));
            }
            if (!lexer_.token().is("new")) {
                readField(result_.mission.objects[index], layout);
                continue;
            }
            if (layout != nullptr && !layout->firstChild) layout->firstChild = lexer_.token().offset;
            if (atObject()) {
                readObject(static_cast<int>(index), depth + 1);
            } else {
                lexer_.advance();
                // `new (expression)(...)` is legal, but only running it would tell the class.
                if (!lexer_.token().is('(')) report(expected(lexer_, "`Class(` after `new`"));
                skipStatement(lexer_);
            }
        }
    }

    void readField(Object& object, ObjectLayout* layout) {
        fieldBudget_.spend(1);
        Assignment assignment = readAssignment(lexer_);
        if (assignment.error) report(*assignment.error);
        if (assignment.name.empty()) return;
        if (layout != nullptr) layout->assignments.push_back(assignment);

        const ByteRange bytes{script_.fileOffset(assignment.valueBegin), script_.fileOffset(assignment.valueEnd)};
        if (assignment.value)
            return object.fields.push_back(
                {std::move(assignment.name), std::move(*assignment.value), assignment.line, bytes});
        const std::string_view written =
            script_.text().substr(assignment.valueBegin, assignment.valueEnd - assignment.valueBegin);
        object.computed.push_back({std::move(assignment.name), base::toUtf8(written), assignment.line, bytes});
    }

    const ScriptText& script_;
    Lexer lexer_;
    Budget objectBudget_;
    Budget fieldBudget_;
    std::map<std::string, size_t> named_;  ///< The latest object of each name, in lower case.
    size_t skies_ = 0;
    ParsedMission result_;
};

}  // namespace

std::string_view headerValueIn(std::string_view text, std::string_view key) {
    while (!text.empty()) {
        const std::string_view line = base::trimmed(takeLine(text));
        if (!line.starts_with("//")) continue;
        const size_t equals = line.find('=');
        if (equals != std::string_view::npos && base::equalsNoCase(base::trimmed(line.substr(2, equals - 2)), key)) {
            return base::trimmed(line.substr(equals + 1));
        }
    }
    return "";
}

ParsedMission parseMission(const ScriptText& script, const std::string& file) {
    return MissionParser(script, file).parse();
}

}  // namespace formats
