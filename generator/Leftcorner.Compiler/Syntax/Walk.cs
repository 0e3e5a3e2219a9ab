namespace Leftcorner.Compiler.Syntax;

/// <summary>Walks trees without recursion.</summary>
internal static class Walk
{
    /// <summary>A tree's nodes in preorder, which is the order in which they are written.</summary>
    public static IEnumerable<T> Down<T>(T root, Func<T, IEnumerable<T>> children)
    {
        var pending = new Stack<T>();
        pending.Push(root);
        while (pending.Count > 0)
        {
            var node = pending.Pop();
            yield return node;
            foreach (var child in children(node).Reverse())
            {
                pending.Push(child);
            }
        }
    }
}
