using Leftcorner.Compiler.Model;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Emit.Prolog;

/// <summary>Spells names and constants for Prolog.</summary>
internal static class PrologText
{
    /// <summary>Names that SWI-Prolog reads as operators, and so needs in parentheses.</summary>
    private static readonly HashSet<string> Operators = SetOf(
        """
        as discontiguous div divmod dynamic initialization is meta_predicate mod module_transparent multifile public
        rdiv rem table thread_initialization thread_local tnot volatile xor
        """
    );

    /// <summary>
    /// Predicates of two arguments or more that a program may not define, or that the system would call.
    /// </summary>
    private static readonly HashSet<string> Reserved = SetOf(
        """
        arg atom_chars atom_codes atom_concat atom_length bagof call catch char_code char_conversion clause close
        compare copy_term current_char_conversion current_op current_prolog_flag exception expand_answer expand_query
        file_search_path findall functor get_byte get_char get_code goal_expansion keysort length message_hook
        message_property message_queue_create message_queue_property mutex_create mutex_property number_chars
        number_codes numbervars op open peek_byte peek_char peek_code phrase predicate_property prolog_file_type
        prolog_load_file put_byte put_char put_code read read_term resource set_prolog_flag set_stream_position setof
        sort stream_property sub_atom subsumes_term term_expansion term_variables thread_create thread_get_message
        thread_message_hook thread_peek_message thread_property thread_send_message thread_signal
        unify_with_occurs_check with_mutex write write_canonical write_term writeq
        """
    );

    /// <summary>A name as a functor or predicate, in quotes if it needs them.</summary>
    public static string Name(string name)
    {
        bool needsNoQuotes = name is [>= 'a' and <= 'z', ..] && name.All(IsNameCharacter);
        return needsNoQuotes ? name : Quote(name, '\'');
    }

    /// <summary>A name as a term.</summary>
    public static string Atom(string name) => Operators.Contains(name) ? $"({name})" : Name(name);

    /// <summary>A Prolog string.</summary>
    public static string Text(string text) => Quote(text, '"');

    public static string Operator(char arithmetic) => arithmetic == '%' ? "mod" : arithmetic.ToString();

    public static string Apply(string functor, IReadOnlyCollection<string> arguments) =>
        arguments.Count == 0 ? functor : $"{functor}({string.Join(", ", arguments)})";

    public static string List(IEnumerable<string> members) => $"[{string.Join(", ", members)}]";

    /// <summary>No category's name has a colon, so the names that have one are free for everything else.</summary>
    public static string Nonterminal(Symbol category)
    {
        bool isTaken = Reserved.Contains(category.Name) || Operators.Contains(category.Name);
        return Name(isTaken ? "cat:" + category.Name : category.Name);
    }

    public static string Structure(Functor functor, IReadOnlyList<string> fields)
    {
        if (functor == Functor.List)
        {
            return $"[{fields[0]}|{fields[1]}]";
        }

        // A record never unifies with a plain compound, so it has a name of its own.
        string name = functor.Features is null ? functor.Name : functor.Name + "[]";
        return Apply(Name(name), fields);
    }

    public static string Constant(Atomic constant) =>
        constant.Kind switch
        {
            ConstantKind.Atom => Atom(constant.Text),
            ConstantKind.String => Text(constant.Text),
            ConstantKind.Number => Number(constant.Text),
            _ => constant.Text,
        };

    /// <summary>A fraction is a rational, which is as exact as the parser's decimals: 1.25 is <c>125r100</c>.</summary>
    private static string Number(string number) =>
        number.Split('.') is [var whole, var fraction]
            ? $"{whole}{fraction}r1{new string('0', fraction.Length)}"
            : number;

    private static bool IsNameCharacter(char c) =>
        c is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z') or (>= '0' and <= '9') or '_';

    private static string Quote(string text, char mark) =>
        mark + string.Concat(text.Select(c => Escape(c, mark))) + mark;

    private static string Escape(char c, char mark)
    {
        if (c == mark || c == '\\')
        {
            return "\\" + c;
        }

        return char.IsControl(c) ? $"\\x{(int)c:x}\\" : c.ToString();
    }

    private static HashSet<string> SetOf(string names) =>
        [.. names.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)];
}
