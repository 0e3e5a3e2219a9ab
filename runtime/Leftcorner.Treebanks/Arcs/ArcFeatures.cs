using System.Runtime.CompilerServices;

namespace Leftcorner.Treebanks;

/// <summary>The sparse features of a sentence's arcs. Every one includes the arc's direction.</summary>
internal sealed class ArcFeatures
{
    private static readonly Unit Outside = new(default, 0, 0, 0, 0, 0, []);

    private readonly Unit[] units;
    private readonly int[] lastOfClass;

    public ArcFeatures(Unit[] units)
    {
        this.units = units;
        lastOfClass = new int[units.Length];
        for (int i = 1; i < units.Length; i++)
        {
            int k = i - 1;
            while (k > 0 && units[k].Class != units[i].Class)
            {
                k--;
            }

            lastOfClass[i] = k;
        }
    }

    /// <summary>One of eight bands of distance.</summary>
    public static int Band(int distance) =>
        distance switch
        {
            <= 5 => distance - 1,
            <= 8 => 5,
            <= 14 => 6,
            _ => 7,
        };

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<uint> Of(int dependent, int head, Span<uint> buffer)
    {
        Unit d = units[dependent],
            h = units[head],
            beforeD = At(dependent - 1),
            afterD = At(dependent + 1),
            beforeH = At(head - 1),
            afterH = At(head + 1);
        int low = Math.Min(dependent, head),
            high = Math.Max(dependent, head);
        uint verbs = 0,
            stops = 0,
            conjunctions = 0,
            likeHead = 0,
            likeDependent = 0;
        for (int k = low + 1; k < high; k++)
        {
            var between = units[k];
            verbs += Hash.Of(between.Head.Role == Role.Verb);
            stops += Hash.Of(
                between.Head.Role == Role.Punctuation || (between.Joint != 0 && between.Class != between.Head.Coarse)
            );
            conjunctions += Hash.Of(between.Head.Role == Role.Conjunction);
            likeHead += Hash.Of(between.Head.Coarse == h.Head.Coarse);
            likeDependent += Hash.Of(between.Class == d.Class);
        }

        (verbs, stops, conjunctions) = (Math.Min(verbs, 2), Math.Min(stops, 3), Math.Min(conjunctions, 2));
        (likeHead, likeDependent) = (Math.Min(likeHead, 3), Math.Min(likeDependent, 2));
        uint band = (uint)Band(high - low),
            last = Hash.Of(head == units.Length - 1);
        uint dForm = d.Head.Form,
            hForm = h.Head.Form,
            dTag = d.Head.Fine,
            hTag = h.Head.Fine,
            dPos = d.Head.Coarse,
            hPos = h.Head.Coarse;
        uint both = Hash.Of(dPos, hPos),
            dMark = Hash.Of(d.Marker, d.Joint),
            hMark = Hash.Of(h.Marker, h.Joint);
        var f = new FeatureList(
            buffer,
            head == 0 ? 1u
                : head < dependent ? 2u
                : 3u
        );

        // The two ends.
        f.Add(hForm, hPos);
        f.Add(hTag, band);
        f.Add(dTag, band);
        f.Add(dForm, dPos, band);
        f.Add(hForm, dPos, band);
        f.Add(both);
        f.Add(both, band);
        f.Add(dTag, hTag);
        f.Add(dTag, hTag, band);
        f.Add(dForm, hTag);
        f.Add(dForm, both, band);
        f.Add(dTag, hForm);
        f.Add(dForm, hForm);
        f.Add(d.Ending, h.Ending, both);
        f.Add(d.Detail, h.Detail, both);
        f.Add(d.Detail, d.Joint, hTag);
        f.Add(d.Detail, dPos, band);
        f.Add(d.Class, h.Detail, hPos);

        // Their neighbours.
        f.Add(both, beforeD.Class, beforeH.Class);
        f.Add(both, beforeD.Class, afterH.Class);
        f.Add(both, afterD.Class, beforeH.Class);
        f.Add(both, afterD.Class, afterH.Class);
        f.Add(d.Class, hTag, beforeH.Head.Fine);
        f.Add(d.Class, hTag, afterH.Head.Fine);
        f.Add(dTag, h.Class, beforeD.Head.Fine);
        f.Add(dTag, h.Class, afterD.Head.Fine);
        f.Add(d.Class, hPos, beforeH.Head.Form);
        f.Add(d.Class, hPos, afterH.Head.Form);
        f.Add(both, beforeD.Head.Form);
        f.Add(both, afterD.Head.Form);
        f.Add(d.Class, afterD.Class, hPos, band);
        f.Add(d.Class, h.Class, afterH.Class);

        // Case: the marker with the head, and with its own object.
        f.Add(dMark, both, band);
        f.Add(d.Marker, dPos, hForm);
        f.Add(d.Marker, dForm, hPos);
        f.Add(d.Marker, dForm, hForm);
        f.Add(d.Marker, dPos, h.Ending, hPos);
        f.Add(dMark, dTag, hTag);
        f.Add(dMark, hMark, both);
        f.Add(d.Marker, h.Marker, band);
        f.Add(dMark, both, likeHead, verbs);
        f.Add(dMark, h.Joint, last, hPos);
        f.Add(dMark, hMark, dTag);

        // Coordination: how alike the two ends are.
        uint alike =
            Hash.Of(dTag == hTag)
            + (2 * Hash.Of(dForm == hForm))
            + (4 * Hash.Of(d.Ending == h.Ending))
            + (8 * Hash.Of(d.Head.Shape == h.Head.Shape));
        uint parallel =
            Hash.Of(d.Marker == h.Marker)
            + (2 * Hash.Of(beforeD.Head.Fine == beforeH.Head.Fine))
            + (4 * Hash.Of(afterD.Head.Fine == afterH.Head.Fine))
            + (8 * Hash.Of(beforeD.Head.Form == beforeH.Head.Form));
        f.Add(d.Joint, alike, dPos);
        f.Add(dMark, alike);
        f.Add(d.Joint, parallel, both);
        f.Add(d.Joint, alike, parallel, conjunctions);
        f.Add(d.Joint, Hash.Of(dTag, hTag), likeHead, conjunctions);

        // What lies between.
        f.Add(both, verbs, stops, conjunctions);
        f.Add(d.Class, hMark, stops);
        f.Add(dTag, hTag, likeHead, likeDependent);
        f.Add(dForm, hPos, likeHead);
        f.Add(d.Class, hPos, likeDependent, last);
        uint ends = Hash.Of(d.Class, hPos);
        f.Add(ends);
        for (int k = low + 1; k < high; k++)
        {
            if (lastOfClass[k] <= low)
            {
                f.AddAnother(ends + units[k].Class);
            }
        }

        return f.Items;
    }

    private Unit At(int index) => (uint)index < (uint)units.Length ? units[index] : Outside;
}
