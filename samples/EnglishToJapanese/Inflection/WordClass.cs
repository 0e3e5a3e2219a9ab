namespace EnglishToJapanese.Inflection;

/// <summary>How a Japanese predicate conjugates.</summary>
public enum WordClass
{
    /// <summary>A consonant stem, as in 書く and 帰る.</summary>
    Godan,

    /// <summary>A vowel stem, as in 食べる and 見る.</summary>
    Ichidan,

    /// <summary>する and the nouns that take it.</summary>
    Suru,

    /// <summary>来る and its compounds.</summary>
    Kuru,

    /// <summary>An i-adjective, or an ending such as ない and たい.</summary>
    Adjective,

    /// <summary>
    /// A noun or na-adjective with the copula. It is cited with the ending that it has before a noun: 静かな, 病気の.
    /// </summary>
    Nominal,
}
