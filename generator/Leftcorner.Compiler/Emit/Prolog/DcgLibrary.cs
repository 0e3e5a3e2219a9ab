namespace Leftcorner.Compiler.Emit.Prolog;

/// <summary>
/// The Prolog that a DCG's clauses call. A category may hide any predicate that is not ISO's, so those are called by
/// their modules.
/// </summary>
internal static class DcgLibrary
{
    /// <summary>The head of every file.</summary>
    public const string Opening = """
        :- encoding(utf8).
        % A DCG for SWI-Prolog, written by Leftcorner. Call phrase/2 on a category with a list of atoms, or
        % 'lc:accepts'("a sentence"). A category's features follow its arguments, in the order of their names.
        % Define a predicate for each C# goal. Fill word lists and tags with facts such as
        % 'lc:entry'(device, [ceiling, fan], fan) and 'lc:tag'(fan, "NOUN").
        :- style_check(-singleton), style_check(-no_effect).
        :- dynamic('lc:entry'/3), dynamic('lc:tag'/2), dynamic('lc:class'/2), dynamic('lc:known'/1).

        'lc:accepts'(Text) :-
            'lc:fold'(Text, Folded), system:split_string(Folded, " \t\r\n", "", Parts),
            findall(Word, (lists:member(Part, Parts), Part \== "", system:atom_string(Word, Part)), Words),
            \+ \+ phrase('lc:sentence', Words).
        """;

    /// <summary>For a grammar with values or conditions.</summary>
    public const string Values = """
        :- set_prolog_flag(occurs_check, true).

        'lc:member'(X, List) :- nonvar(List), List = [Head|Tail], (X = Head ; 'lc:member'(X, Tail)).

        % Arithmetic is exact, and fails on what is not a number.
        'lc:is'(Value, Sum) :- system:rational(Sum), !, Value = Sum.
        'lc:is'(Value, Sum) :- compound(Sum), Sum =.. [Op, Left, Right], 'lc:is'(A, Left), 'lc:is'(B, Right), 'lc:sum'(Op, A, B, C), !, Value = C.
        'lc:sum'(+, A, B, C) :- C is A + B.
        'lc:sum'(-, A, B, C) :- C is A - B.
        'lc:sum'(*, A, B, C) :- C is A * B.
        'lc:sum'(/, A, B, C) :- B =\= 0, C is A rdiv B.
        'lc:sum'(mod, A, B, C) :- B =\= 0, C is A - B * floor(A rdiv B).
        'lc:compare'(Left, Op, Right) :- 'lc:is'(A, Left), 'lc:is'(B, Right), call(Op, A, B).

        % The history lists the daughters that an LP statement with constants may apply to, the latest first.
        'lc:in order'(Earlier, Later, History) :-
            \+ (lists:append(_, [Last|Before], History), 'lc:plays'(Earlier, Last), lists:member(First, Before), 'lc:plays'(Later, First)).
        'lc:plays'(Role, role(Role, Constants, Values)) :- subsumes_term(Constants, Values).
        """;

    /// <summary>For a grammar with open words.</summary>
    public const string OpenWords = """
        'lc:word'(Text, Lemma) --> [Word], {'lc:spell'([Word], Text, Lemma)}.
        'lc:text'(Text, Lemma) --> 'lc:words'(Words), {'lc:spell'(Words, Text, Lemma)}.
        'lc:unknown'(Text, Lemma) --> 'lc:word'(Text, Lemma), {\+ 'lc:known'(Lemma)}.
        'lc:pattern'(Pattern, Text, Lemma) --> 'lc:text'(Text, Lemma), {re_match(Pattern, Text)}.
        'lc:listed'(List, Value, Lemma) --> 'lc:words'(Words), {'lc:entry'(List, Words, Value), 'lc:spell'(Words, _, Lemma)}.
        'lc:tagged'(Tags, Text, Lemma) --> [Word], {'lc:tag'(Word, Tag), lists:member(Glob, Tags), system:wildcard_match(Glob, Tag), 'lc:spell'([Word], Text, Lemma)}.
        'lc:number'(Number, Word) --> [Word], {atom_codes(Word, Codes), phrase('lc:numeral'(Value), Codes), Number = Value}.
        'lc:integer'(Number, Word) --> 'lc:number'(Number, Word), {integer(Number)}.

        'lc:words'([Word|Words]) --> [Word], ({Words = []} ; 'lc:words'(Words)).
        'lc:spell'(Words, Text, Lemma) :- system:atomic_list_concat(Words, ' ', Atom), system:atom_string(Atom, String), Text = String, 'lc:fold'(Atom, Lemma).

        'lc:numeral'(Value) -->
            {'lc:marks'(Point, Comma)}, ("-" -> {Sign = -1} ; ("+" ; []), {Sign = 1}),
            'lc:digits'(0, First, Length), ({Whole = First} ; {Length =< 3}, 'lc:groups'(Comma, First, Whole)),
            ({Value is Sign * Whole} ; [Point], 'lc:digits'(Whole, All, Places), {Value is Sign * All rdiv 10 ^ Places}).
        'lc:groups'(Comma, Before, Value) --> [Comma], 'lc:digits'(Before, Next, 3), ({Value = Next} ; 'lc:groups'(Comma, Next, Value)).
        'lc:digits'(Before, Value, Length) -->
            [Code], {system:code_type(Code, digit(Digit)), Next is 10 * Before + Digit},
            ('lc:digits'(Next, Value, Rest) -> {Length is Rest + 1} ; {Value = Next, Length = 1}).
        """;
}
