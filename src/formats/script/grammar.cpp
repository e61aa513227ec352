// A recursive descent recogniser for the script language of Tribes 2 and of Torque.
//
// It accepts the scripts that the engine's LALR parser accepts. Precedence decides only what an expression means, not
// whether it is one, so an expression is read as a flat row of operands and operators. Like the engine, it finds a
// fault at the first token that no script could have there. After a slip whose meaning is plain, such as `.5`, it goes
// on, so that a mapper learns of all such slips at once.
#include "formats/script/grammar.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <utility>

#include "base/limits.h"
#include "base/text.h"
#include "formats/script/fields.h"

namespace formats {
namespace {

using Spellings = std::initializer_list<std::string_view>;

/// The longest come first, since the engine takes the longest that fits.
constexpr std::array<std::string_view, 24> longOperators{
    "!$=", "<<=", ">>=", "==", "!=", ">=", "<=", "&&", "||", "::", "--", "++",
    "$=",  "<<",  ">>",  "+=", "-=", "*=", "/=", "%=", "&=", "^=", "|=", "switch$"};

/// The first escape in a String token that the engine refuses, or "".
std::string_view badEscapeIn(std::string_view token) {
    for (size_t slash = token.find('\\'); slash != std::string_view::npos; slash = token.find('\\', slash + 2)) {
        const auto follows = [&](size_t distance, std::string_view allowed) {
            return slash + distance < token.size() && allowed.find(token[slash + distance]) != std::string_view::npos;
        };
        constexpr std::string_view hexDigits = "0123456789abcdefABCDEF";
        if (follows(1, "x") && !(follows(2, hexDigits) && follows(3, hexDigits))) return token.substr(slash, 2);
        if (follows(1, "c") && !follows(2, "0123456789rpo")) return token.substr(slash, 2);
    }
    return "";
}

class Recogniser {
public:
    Recogniser(std::string_view text, Engine engine) : text_(text), lexer_(text), isTorque_(engine == Engine::Torque) {}

    GrammarReport run() && {
        try {
            while (true) {
                statementStart_ = token();
                checkComments();
                if (lexer_.atEnd()) break;
                topLevelStatement();
            }
        } catch (const GiveUp&) {
            report_.gaveUp = true;
        }
        return std::move(report_);
    }

private:
    struct GiveUp : std::exception {};

    /// Bounds the recursion. The engine's own stack is full long before this.
    class Level {
    public:
        explicit Level(Recogniser& owner) : depth_(owner.depth_) {
            if (depth_ == 2 * base::limits::nesting) owner.fail({owner.token().line, "this is nested too deeply"});
            ++depth_;
        }
        ~Level() { --depth_; }
        Level(const Level&) = delete;
        Level& operator=(const Level&) = delete;

    private:
        int& depth_;
    };

    /// Only a call, an assignment or a `new` may stand alone as a statement.
    enum class Operand { Value, Assignable, Statement };

    // Faults.

    void note(int line, std::string message) {
        std::vector<GrammarFault>& faults = report_.faults;
        if (faults.size() > base::limits::syntaxErrors) throw GiveUp();
        if (faults.empty() || faults.back().line != line)
            faults.push_back({line, std::move(message), statementStart_.offset, statementStart_.line});
    }

    [[noreturn]] void fail(const SyntaxError& error) {
        note(error.line, error.message);
        throw GiveUp();
    }

    [[noreturn]] void failToFind(std::string_view wanted) {
        if (wanted == "`;`" && (token().line > lexer_.previous().line || token().is('}') || lexer_.atEnd()))
            fail({lexer_.previous().line, "a `;` is missing"});
        if (token().kind == TokenKind::Word && !isName())
            fail({token().line, fmt::format("expected {}, found `{}`, which is a reserved word", wanted, spelling_)});
        fail(expected(lexer_, wanted));
    }

    void checkComments() {
        if (!isTorque_ && token().blockCommentLine > 0)
            note(token().blockCommentLine, "Tribes 2 has no `/* */` comments; start each line of one with `//`");
    }

    void checkLiteral() {
        const std::string_view text = token().text;
        if (token().kind == TokenKind::Number && (text.starts_with('.') || text.ends_with('.'))) {
            note(token().line, fmt::format("a number needs a digit on each side of its point; write `{}{}{}`",
                                           text.starts_with('.') ? "0" : "", text, text.ends_with('.') ? "0" : ""));
        } else if (const std::string_view escape = badEscapeIn(text); !escape.empty()) {
            note(token().line, fmt::format("`{}` in this string is an escape that the game cannot read; in a path, "
                                           "write `/` for `\\`",
                                           escape));
        }
    }

    // Tokens. The lexer gives one symbol at a time, so the operators of several are put together here.

    [[nodiscard]] const Token& token() const { return lexer_.token(); }

    [[nodiscard]] std::string_view findSpelling() const {
        if (token().kind != TokenKind::Symbol && !token().is("switch")) return token().text;
        const std::string_view rest = text_.substr(token().offset);
        const auto found = std::ranges::find_if(
            longOperators, [&](std::string_view each) { return each[0] == rest[0] && rest.starts_with(each); });
        return found == longOperators.end() ? token().text : *found;
    }

    /// Each token is tried against dozens of spellings, and the first letter rules out nearly all of them.
    [[nodiscard]] bool at(std::string_view wanted) const {
        return spelling_.starts_with(wanted[0]) && spelling_ == wanted;
    }

    [[nodiscard]] bool isName() const {
        const bool reservedOnlyInTorque = token().is("do") || token().is("namespace");
        return token().kind == TokenKind::Word && (!isKeyword(token().text) || (reservedOnlyInTorque && !isTorque_));
    }

    void take() {
        checkComments();
        const size_t end = token().offset + spelling_.size();
        while (!lexer_.atEnd() && token().offset < end) lexer_.advance();
        spelling_ = findSpelling();
    }

    bool accept(std::string_view wanted) { return acceptAny({wanted}); }

    bool acceptAny(Spellings wanted) {
        const bool found = std::ranges::any_of(wanted, [&](std::string_view each) { return at(each); });
        if (found) take();
        return found;
    }

    void expect(std::string_view wanted) {
        if (!accept(wanted)) failToFind(fmt::format("`{}`", wanted));
    }

    void expectName(std::string_view what) {
        if (!isName()) failToFind(what);
        take();
    }

    // Statements.

    void topLevelStatement() {
        if (token().isOneOf(")]}")) fail({token().line, fmt::format("this `{}` closes nothing", token().text)});
        if (at("function")) return function();
        if (!accept("package")) return statement();
        expectName("the package's name");
        expect("{");
        function();
        while (!accept("}")) function();
        expect(";");
    }

    void function() {
        expect("function");
        expectName("the function's name");
        if (accept("::")) expectName("the function's name");
        expect("(");
        for (bool isFirst = true; !accept(")"); isFirst = false) {
            if (!isFirst) expect(",");
            if (token().kind != TokenKind::Variable) failToFind("a variable");
            take();
        }
        expect("{");
        while (!accept("}")) statement();
    }

    void block() {
        if (!accept("{")) return statement();
        while (!accept("}")) statement();
    }

    void condition() {
        expect("(");
        expression();
        expect(")");
    }

    void statement() {
        const Level level(*this);
        if (accept("if")) {
            condition();
            block();
            if (accept("else")) block();
        } else if (accept("while")) {
            condition();
            block();
        } else if (isTorque_ && accept("do")) {
            block();
            expect("while");
            condition();
        } else if (accept("for")) {
            forLoop();
        } else if (acceptAny({"switch", "switch$"})) {
            switchBody();
        } else if (accept("datablock")) {
            datablock();
        } else {
            simpleStatement();
        }
    }

    void simpleStatement() {
        if (at(";")) fail({token().line, "this `;` is one too many"});
        if (accept("return")) {
            if (!at(";")) expression();
        } else if (!acceptAny({"break", "continue"})) {
            const int line = token().line;
            if (operand("a statement") != Operand::Statement)
                fail({line, "this is not a statement; if it is a comment, start it with `//`"});
        }
        expect(";");
    }

    void forLoop() {
        expect("(");
        for (const std::string_view end : {";", ";", ")"}) {
            // Only Torque lets a part be left out.
            if (!isTorque_ || !at(end)) expression();
            expect(end);
        }
        block();
    }

    void switchBody() {
        condition();
        expect("{");
        if (!at("case")) failToFind("`case`");
        while (accept("case")) {
            expression();
            while (accept("or")) expression();
            expect(":");
            while (!at("case") && !at("default") && !at("}")) statement();
        }
        if (accept("default")) {
            expect(":");
            while (!at("}")) statement();
        }
        expect("}");
    }

    // Objects and datablocks.

    void datablock() {
        expectName("the datablock's class");
        expect("(");
        expectName("the datablock's name");
        parent(isTorque_, "Tribes 2 wants a datablock's parent after the `)`");
        expect(")");
        parent(!isTorque_, "Torque wants a datablock's parent before the `)`");
        expect("{");
        field();
        while (!accept("}")) field();
        expect(";");
    }

    /// Reads `: name`, if that comes next.
    void parent(bool isAllowed, const char* otherwise) {
        if (!at(":")) return;
        if (!isAllowed) note(token().line, otherwise);
        take();
        expectName("the name of the object to copy");
    }

    void objectName() {
        const Token first = token();
        Lexer ahead = lexer_;
        const auto isPartOfName = [](const Token& part) {
            return part.kind == TokenKind::Number || (part.kind == TokenKind::Word && !isKeyword(part.text));
        };
        size_t parts = 0;
        for (; isPartOfName(ahead.token()); ahead.advance()) ++parts;
        if (parts < 2) return expression();
        const std::string_view name = text_.substr(first.offset, ahead.previous().end() - first.offset);
        note(first.line, fmt::format("the name `{}` {}; rename the object, or put its name in quotes",
                                     base::printable(name.substr(0, shownBytes)),
                                     first.kind == TokenKind::Number ? "starts with a digit" : "has a space in it"));
        lexer_ = ahead;
        spelling_ = findSpelling();
    }

    /// From after the `new`.
    void object() {
        const Level level(*this);
        at("(") ? condition() : expectName("a class");
        expect("(");
        if (!at(")") && !at(",") && !at(":")) objectName();
        parent(isTorque_, "Tribes 2 cannot copy an object with `:`, as Torque can");
        if (accept(",")) expressions();
        expect(")");
        if (!accept("{")) return;
        for (bool followsChild = false; !accept("}");) {
            if (accept("new")) {
                object();
                expect(";");
                followsChild = true;
                continue;
            }
            if (std::exchange(followsChild, false) && token().kind == TokenKind::Word) {
                note(token().line, fmt::format("`{}` comes after an object; a field must come before all the objects "
                                               "of its group",
                                               token().text.substr(0, shownBytes)));
            }
            field();
        }
    }

    void field() {
        if (!accept("datablock")) {
            expectName("a field or an object");
            indices();
        }
        expect("=");
        expression();
        expect(";");
    }

    // Expressions.

    void expressions() {
        expression();
        while (accept(",")) expression();
    }

    void indices() {
        if (!accept("[")) return;
        expressions();
        expect("]");
    }

    /// From after the `(`.
    void arguments() {
        if (!at(")")) expressions();
        expect(")");
    }

    void expression() {
        const Level level(*this);
        while (true) {
            while (acceptAny({"-", "!", "~", "*"})) continue;
            operand("a value");
            if (accept("?")) {
                expression();
                expect(":");
            } else if (!acceptAny({"+",  "-",  "*",  "/",  "%",  "^",  "&",  "|",   "<", ">",   "<=",  ">=",
                                   "==", "!=", "&&", "||", "<<", ">>", "$=", "!$=", "@", "SPC", "TAB", "NL"})) {
                return;
            }
        }
    }

    Operand primary(std::string_view wanted) {
        if (token().kind == TokenKind::Variable) {
            take();
            indices();
            return Operand::Assignable;
        }
        if (accept("new")) {
            object();
            return Operand::Statement;
        }
        if (isName()) {
            take();
            const bool isQualified = accept("::");
            if (isQualified) expectName("a function's name");
            if (!isQualified && !at("(")) return Operand::Value;
            expect("(");
            arguments();
            return Operand::Statement;
        }
        if (at("(")) {
            condition();
        } else if (token().kind == TokenKind::Number || token().kind == TokenKind::String) {
            checkLiteral();
            take();
        } else if (!acceptAny({"true", "false", "break"})) {
            failToFind(wanted);
        }
        return Operand::Value;
    }

    /// Reads a value with all that follows it: fields, calls of methods and an assignment.
    Operand operand(std::string_view wanted) {
        Operand kind = primary(wanted);
        for (bool isField = false;;) {
            if (accept(".")) {
                expectName("a field's name");
                isField = !accept("(");
                isField ? indices() : arguments();
                kind = isField ? Operand::Assignable : Operand::Statement;
            } else if (kind == Operand::Assignable && assignment(isField)) {
                kind = Operand::Statement;
            } else {
                return kind;
            }
        }
    }

    /// Returns false if no assignment comes next.
    bool assignment(bool isToField) {
        if (acceptAny({"++", "--"})) return true;
        const bool isPlain = accept("=");
        if (!isPlain && !acceptAny({"+=", "-=", "*=", "/=", "%=", "&=", "^=", "|=", "<<=", ">>="})) return false;
        if (isPlain && isToField && accept("{")) {
            expressions();
            expect("}");
        } else {
            expression();
        }
        return true;
    }

    std::string_view text_;
    Lexer lexer_;
    bool isTorque_;
    std::string_view spelling_ = findSpelling();  ///< Of the token, or of the whole operator that it begins.
    Token statementStart_;
    int depth_ = 0;
    GrammarReport report_;
};

}  // namespace

GrammarReport checkGrammar(std::string_view text, Engine engine) { return Recogniser(text, engine).run(); }

}  // namespace formats
