using System.Text;

namespace Entities;

public static class Program
{
    private const string Usage = """
        usage: Entities [--language TAG] TEXT...   finds numbers and times in a text
               Entities --json                     answers each line of JSON; see README.md
        """;

    private const string Example =
        "Book a table for twenty five at half past seven tomorrow, for an hour and a half, and add a 12.5% tip.";

    public static int Main(string[] args)
    {
        Console.OutputEncoding = new UTF8Encoding(false);
        switch (args)
        {
            case ["--json"]:
                return JsonFilter.RunOnConsole();
            case []:
                Console.WriteLine(Example);
                return Show(Example, "en");
            case ["--language", var language, _, ..]:
                return Show(string.Join(' ', args[2..]), language);
            case [['-', '-', ..], ..]:
                Console.Error.WriteLine(Usage);
                return 2;
            default:
                return Show(string.Join(' ', args), "en");
        }
    }

    /// <summary>Prints each entity that is not part of a longer one, as the "seven" of "half past seven" is.</summary>
    private static int Show(string text, string language)
    {
        try
        {
            var context = Query.ContextOf(now: null, zoneId: null, language);
            var all =
                from kind in Enum.GetValues<EntityKind>()
                where kind != EntityKind.Time || EntityFinder.HasTimes(language)
                from entity in EntityFinder.Find(text, language, kind, context)
                orderby entity.Start, entity.End descending, kind descending
                select (kind, entity);
            int covered = 0;
            foreach (var (kind, entity) in all.Where(each => each.entity.Start >= covered))
            {
                string value = entity is TimeEntity time
                    ? string.Join(" or ", time.Shown)
                    : ((NumberEntity)entity).Shown;
                Console.WriteLine($"{kind, -8} \"{text[entity.Start..entity.End]}\" = {value}");
                covered = entity.End;
            }

            return 0;
        }
        catch (FormatException fault)
        {
            Console.Error.WriteLine(fault.Message);
            return 2;
        }
    }
}
