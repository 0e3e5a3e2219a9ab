using Leftcorner;
using Leftcorner.Times;

namespace Entities.Times;

/// <summary>Finds times in one language, and resolves them.</summary>
public sealed class TimeFinder(Parser<TimeMention?> parser)
{
    public List<TimeEntity> Find(string text, TimeContext context)
    {
        List<TimeEntity> found = [];
        foreach (var match in parser.Find(text))
        {
            // "The 31st of next month" has no reading if that month is short.
            if (match.Value is { } mention && mention.Value.Resolve(context) is [_, ..] readings)
            {
                found.Add(new(mention.Start, mention.End, mention.Value, readings));
            }
        }

        return found;
    }
}
