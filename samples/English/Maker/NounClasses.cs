namespace Leftcorner.Samples.English.Maker;

/// <summary>Puts each noun in the classes of its usual senses.</summary>
internal static class NounClasses
{
    /// <summary>
    /// Each class, with the senses that head it in WordNet. A sense that is in none of these is a thing or an
    /// abstraction.
    /// </summary>
    private static readonly (string Name, string[] Tops)[] Classes =
    [
        ("person", ["person.1"]),
        (
            "animate",
            [
                "animal.1",
                "social_group.1",
                "people.1",
                "spiritual_being.1",
                "imaginary_being.1",
                "operator.2",
                "animal_group.1",
            ]
        ),
        ("period", ["time_period.1", "time_unit.1", "clock_time.1", "time.1", "point_in_time.1"]),
        (
            "place",
            ["location.1", "structure.1", "facility.1", "geological_formation.1", "body_of_water.1", "way.6", "land.4"]
        ),
        ("tool", ["implement.1", "device.1", "tableware.1"]),
        ("vehicle", ["conveyance.3"]),
        ("material", ["material.1", "fabric.1", "building_material.1", "metal.1", "alloy.1", "plastic.1", "glass.1"]),
        ("food", ["food.1", "food.2"]),
        ("money", ["money.1", "monetary_unit.1", "currency.1"]),
        ("work", ["writing.2", "publication.1", "creation.2", "musical_composition.1", "music.1", "show.3"]),
    ];

    public static IEnumerable<string> Lines(WordNet wordNet, List<TreebankWord> treebank)
    {
        var tops = Classes
            .SelectMany(known => known.Tops.Select(top => (Synset: wordNet.Synset(top), known.Name)))
            .ToList();
        string physical = wordNet.Synset("physical_entity.1");
        var seen = treebank.Where(word => word.Upos is "NOUN" or "PROPN").Select(word => word.Lemma).ToHashSet();
        var functionWords = treebank
            .GroupBy(word => word.Lemma)
            .Where(uses => uses.Count(word => word.Upos is "PRON" or "DET" or "NUM") * 2 > uses.Count())
            .Select(uses => uses.Key);
        return wordNet
            .Lemmas("noun")
            .Except(functionWords)
            .SelectMany(noun => ClassesOf(noun).Select(name => (noun, name)))
            .GroupBy(member => member.name, member => member.noun)
            .OrderBy(members => members.Key, StringComparer.Ordinal)
            .Select(members => $"class {members.Key}: {GrammarText.List(members)}.");

        IEnumerable<string> ClassesOf(string noun)
        {
            // A word is a name only if it is nothing else, and of names only times and places say more than their tag
            // does.
            var senses = wordNet.Senses(noun).ToList();
            int total = senses.Sum(sense => sense.Count);
            bool isName = senses.TrueForAll(sense => sense.IsName),
                isUsed = total > 0 || seen.Contains(noun);
            var usual = senses
                .Where(sense => isName || !sense.IsName || sense.Count > 0)
                .Where((sense, rank) => rank == 0 || (total < 3 ? rank == 1 : sense.Count * 4 >= total));

            // "Gold" is first money and then a colour, but what is made of it is made of the metal.
            var stuff = senses
                .Take(3)
                .Where(sense =>
                    tops.Exists(top =>
                        top.Name == "material" && wordNet.AncestorsAndSelf(sense.Synset).Contains(top.Synset)
                    )
                );
            return usual
                .Concat(stuff)
                .Select(sense => wordNet.AncestorsAndSelf(sense.Synset))
                .SelectMany(above =>
                    tops.Where(top => above.Contains(top.Synset))
                        .Select(top => top.Name)
                        .DefaultIfEmpty(above.Contains(physical) ? "thing" : "abstraction")
                )
                .Where(name =>
                    isName
                        ? isUsed && name is "period" or "place" or "animate" or "person"
                        : isUsed || (name != "abstraction" && noun.Length <= 10)
                )
                .Distinct();
        }
    }
}
