namespace Leftcorner.Compiler.Diagnostics;

/// <summary>Every kind of fault.</summary>
public static class Descriptors
{
    // Files and syntax.
    public static readonly Descriptor Syntax = Error("LC0001", "Syntax error");
    public static readonly Descriptor ChoiceInParentheses = Error("LC0002", "A choice in parentheses");
    public static readonly Descriptor EmptyWord = Error("LC0003", "An empty word");
    public static readonly Descriptor Encoding = Error("LC0004", "The file is not in the expected encoding");
    public static readonly Descriptor MissingInclude = Error("LC0005", "An included file is not found");
    public static readonly Descriptor Unsupported = Error("LC0006", "An NLTK construct that is not supported");
    public static readonly Descriptor NoRules = Error("LC0007", "The grammar has no rules");
    public static readonly Descriptor ConflictingStatements = Error("LC0008", "Two statements disagree");
    public static readonly Descriptor Limit = Error("LC0009", "The grammar passes a limit");
    public static readonly Descriptor BadName = Error("LC0010", "The parser cannot have this name");
    public static readonly Descriptor Internal = Error("LC0011", "A fault in Leftcorner");
    public static readonly Descriptor HiddenName = Warning("LC0012", "A name hides one that a library offers");
    public static readonly Descriptor BadLibrary = Error("LC0013", "A library that cannot be used in this way");
    public static readonly Descriptor LibrarySetting = Warning("LC0014", "A library is written for another setting");

    // Categories, values and conditions.
    public static readonly Descriptor UndefinedCategory = Error("LC0101", "Undefined category");
    public static readonly Descriptor ToleratedUndefinedCategory = Warning(
        "LC0102",
        "Undefined category in an NLTK grammar"
    );
    public static readonly Descriptor Unreachable = Warning("LC0103", "Unreachable category");
    public static readonly Descriptor Unproductive = Warning("LC0104", "Unproductive category");
    public static readonly Descriptor SelfDeriving = Warning("LC0105", "A category derives itself");
    public static readonly Descriptor ArgumentCount = Error("LC0106", "Wrong number of arguments");
    public static readonly Descriptor Singleton = Warning("LC0107", "Singleton variable");
    public static readonly Descriptor DuplicateRule = Warning("LC0108", "Duplicate rule");
    public static readonly Descriptor UnboundTest = Warning(
        "LC0109",
        "A condition tests a variable that cannot be bound yet"
    );
    public static readonly Descriptor BadGoal = Error("LC0110", "A goal that cannot run");
    public static readonly Descriptor UndefinedOpenWord = Error("LC0111", "Undefined open word");
    public static readonly Descriptor BadPattern = Error("LC0112", "A pattern that is not a regular expression");
    public static readonly Descriptor TwoHeads = Error("LC0113", "A rule with two heads");
    public static readonly Descriptor RepeatedGroup = Error("LC0114", "A repeated group in an ID rule");
    public static readonly Descriptor BracketsAsOption = Warning("LC0115", "Brackets do not mean optional");
    public static readonly Descriptor BracesAsRepetition = Warning("LC0116", "Braces do not mean repetition");
    public static readonly Descriptor ParenthesesAsGroup = Warning("LC0117", "Parentheses do not only group");
    public static readonly Descriptor OrdinalsInDigits = Warning("LC0118", "The language has no ordinals in words");

    // Linear precedence.
    public static readonly Descriptor NoLegalOrder = Error("LC0201", "A rule has no legal order");
    public static readonly Descriptor Contradiction = Error("LC0202", "Two LP statements contradict each other");
    public static readonly Descriptor IdleCycle = Warning("LC0203", "LP statements form a cycle");
    public static readonly Descriptor NeverApplies = Warning("LC0204", "An LP statement never applies");
    public static readonly Descriptor NotChained = Warning("LC0205", "Separate LP statements are not chained");
    public static readonly Descriptor VariableInOrder = Error("LC0206", "A variable in an LP statement");
    public static readonly Descriptor Interchangeable = Warning("LC0207", "Two daughters can change places");

    // Declared features, their conventions, and metarules.
    public static readonly Descriptor UndeclaredFeature = Error("LC0301", "Undeclared feature");
    public static readonly Descriptor UndeclaredValue = Error("LC0302", "A value that the feature does not take");
    public static readonly Descriptor NeverUnifies = Warning("LC0303", "A daughter can never unify");
    public static readonly Descriptor Headless = Warning("LC0304", "A rule has no head to take a head feature from");
    public static readonly Descriptor BreaksRestriction = Error("LC0305", "A rule breaks a co-occurrence restriction");
    public static readonly Descriptor IdleMetarule = Warning("LC0306", "A metarule derives no rule");
    public static readonly Descriptor UnboundFoot = Warning("LC0307", "A foot feature is given no value");

    // Typed results.
    public static readonly Descriptor UntypedBuilder = Error(
        "LC0401",
        "A rule builds an object for a category with no type"
    );
    public static readonly Descriptor NoBuilder = Error("LC0402", "A rule of a typed category builds nothing");
    public static readonly Descriptor TargetAsBuilder = Warning("LC0403", "A translation where C# was probably meant");

    // Translation.
    public static readonly Descriptor MissingDaughter = Error(
        "LC0501",
        "A target names a daughter that the rule does not have"
    );
    public static readonly Descriptor AmbiguousDaughter = Error("LC0502", "A target's name fits several daughters");
    public static readonly Descriptor DroppedDaughter = Warning("LC0503", "A target leaves out a daughter");
    public static readonly Descriptor DaughterTwice = Warning("LC0504", "A target uses a daughter twice");
    public static readonly Descriptor NoHead = Error("LC0505", "A word is asked of a category that has none");
    public static readonly Descriptor NeverMatches = Warning("LC0506", "A pattern can never match");
    public static readonly Descriptor TiedPatterns = Warning("LC0507", "Two patterns tie with different words");
    public static readonly Descriptor UndefinedClass = Error("LC0508", "Undefined class");
    public static readonly Descriptor CircularClass = Error("LC0509", "A class contains itself");

    // Case frames.
    public static readonly Descriptor DuplicateSlot = Error("LC0601", "Duplicate slot");
    public static readonly Descriptor UndefinedFrameClass = Error("LC0602", "A frame names an undefined class");
    public static readonly Descriptor NoSuchSlot = Error("LC0603", "An action or advice names no slot");
    public static readonly Descriptor NeverFilled = Warning("LC0604", "A frame can never be filled");
    public static readonly Descriptor UndefinedFrameName = Error(
        "LC0605",
        "A frame names an undefined category or label"
    );

    // Coordination.
    public static readonly Descriptor BadCoordination = Error("LC0701", "A coordination that cannot be built");
    public static readonly Descriptor UnknownPreference = Error("LC0702", "Unknown preference");
    public static readonly Descriptor BadRejoining = Error("LC0703", "A coordination's target that cannot be followed");
    public static readonly Descriptor IdleCoordinationSetting = Warning(
        "LC0704",
        "A coordination setting has no effect"
    );

    private static Descriptor Error(string id, string title) => new(id, Severity.Error, title);

    private static Descriptor Warning(string id, string title) => new(id, Severity.Warning, title);
}
