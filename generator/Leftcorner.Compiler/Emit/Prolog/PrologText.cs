using Leftcorner.Compiler.Model;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Emit.Prolog;

/// <summary>Spells names and constants for Prolog.</summary>
internal static class PrologText
{
    /// <summary>Names that SWI-Prolog reads as operators, and so needs in parentheses.</summary>
    private static readonly HashSet<string> Operators =
    [
        .. (
            "as discontiguous div divmod dynamic initialization is meta_predicate mod module_transparent multifile public rdiv rem table "
            + "thread_initialization thread_local tnot volatile xor"
        ).Split(' '),
    ];

    /// <summary>Predicates of two arguments or more that a program may not define, or that the system would call.</summary>
    private static readonly HashSet<string> Reserved =
    [
        .. (
            "arg atom_chars atom_codes atom_concat atom_length bagof call catch char_code char_conversion clause close compare copy_term current_char_conversion "
            + "current_op current_prolog_flag exception expand_answer expand_query file_search_path findall functor get_byte get_char get_code goal_expansion keysort "
            + "length message_hook message_property message_queue_create message_queue_property mutex_create mutex_property number_chars number_codes numbervars op open "
            + "peek_byte peek_char peek_code phrase predicate_property prolog_file_type prolog_load_file put_byte put_char put_code read read_term resource set_prolog_flag "
            + "set_stream_position setof sort stream_property sub_atom subsumes_term term_expansion term_variables thread_create thread_get_message thread_message_hook "
            + "thread_peek_message thread_property thread_send_message thread_signal unify_with_occurs_check with_mutex write write_canonical write_term writeq"
        ).Split(' '),
    ];

    public static string Atom(string name) => Operators.Contains(name) ? $"({name})" : Name(name);

    public static string Apply(string functor, IReadOnlyCollection<string> arguments) =>
        arguments.Count == 0 ? functor : $"{functor}({string.Join(", ", arguments)})";

    public static string List(IEnumerable<string> members) => $"[{string.Join(", ", members)}]";

    /// <summary>No category's name has a colon, so the names that have one are free for everything else.</summary>
    public static string Nonterminal(Symbol category) =>
        Name(
            Reserved.Contains(category.Name) || Operators.Contains(category.Name)
                ? "cat:" + category.Name
                : category.Name
        );

    /// <summary>A record never unifies with a plain compound, so it has a name of its own.</summary>
    public static string Structure(Functor functor, IReadOnlyList<string> fields) =>
        functor == Functor.List
            ? $"[{fields[0]}|{fields[1]}]"
            : Apply(Name(functor.Features is null ? functor.Name : functor.Name + "[]"), fields);

    /// <summary>Fractions are rationals, which are as exact as the parser's decimals.</summary>
    public static string Constant(Atomic constant) =>
        constant.Kind switch
        {
            ConstantKind.Atom => Atom(constant.Text),
            ConstantKind.String => Quote(constant.Text, '"'),
            ConstantKind.Number when constant.Text.Split('.') is [var whole, var fraction] =>
                $"{whole}{fraction}r1{new string('0', fraction.Length)}",
            _ => constant.Text,
        };

    public static string Name(string name) =>
        name is [>= 'a' and <= 'z', ..] && name.All(c => c < 128 && (char.IsLetterOrDigit(c) || c == '_'))
            ? name
            : Quote(name, '\'');

    public static string Quote(string text, char mark) =>
        mark
        + string.Concat(
            text.Select(c =>
                c == mark || c == '\\' ? "\\" + c
                : char.IsControl(c) ? $"\\x{(int)c:x}\\"
                : c.ToString()
            )
        )
        + mark;
}
