using Leftcorner.Collections;
using Leftcorner.Forest;

namespace Leftcorner.Results;

/// <summary>
/// The same trees, in a forest in which some nodes are a site at one depth and nothing else. A phrase may lie over
/// another of its category and span, as by <c>n(2) --> n(1)</c>, so one node may be at several depths. The nodes above
/// the site are copied for each depth, and those below it stay as they are.
/// </summary>
internal sealed class IsolatedSite
{
    /// <param name="source">A forest that shares no packed nodes.</param>
    /// <param name="site">The site, which is no word.</param>
    /// <param name="depth">How many of its phrases lie above the one that is meant.</param>
    /// <param name="budget">What the work counts against.</param>
    public IsolatedSite(PackedForest source, Site site, int depth, Budget budget)
    {
        var builder = ForestBuilder.CopyOf(source, budget);
        Dictionary<(int Node, int Depth), int> copies = [];
        Queue<(int Node, int Depth)> pending = [];
        int root = CopyOf(source.Root, 0);
        while (pending.Count > 0)
        {
            var next = pending.Dequeue();
            var node = source.Nodes[next.Node];
            bool isOfSite = Site.Of(source, node) == site;
            if (isOfSite && next.Depth == depth)
            {
                Nodes.Add(copies[next]);
                continue;
            }

            int below = next.Depth + (isOfSite ? 1 : 0);
            int firstPacked = builder.Packed.Count;
            foreach (var packed in source.PackedOf(node))
            {
                builder.AddPacked(
                    packed with
                    {
                        First = CopyOf(packed.First, below),
                        Second = CopyOf(packed.Second, below),
                    }
                );
            }

            builder.Nodes[copies[next]] = node with { FirstPacked = firstPacked, PackedEnd = builder.Packed.Count };
        }

        Forest = builder.Build(root);

        int CopyOf(int node, int depthThere)
        {
            if (node == Node.None || !MayHold(source.Nodes[node], site))
            {
                return node;
            }

            if (!copies.TryGetValue((node, depthThere), out int copy))
            {
                copy = copies[(node, depthThere)] = builder.Nodes.Add(source.Nodes[node]);
                pending.Enqueue((node, depthThere));
            }

            return copy;
        }
    }

    public PackedForest Forest { get; }

    public List<int> Nodes { get; } = [];

    private static bool MayHold(in Node node, Site site) =>
        !node.IsLeaf && node.Start <= site.Start && site.End <= node.End;
}
