using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Leftcorner.Treebanks;

/// <summary>
/// Numbers that start on a cache line. A vector that straddles two lines takes twice as long to load.
/// </summary>
internal static class AlignedArray
{
    private const int CacheLineBytes = 64;

    public static ArraySegment<T> Of<T>(int length)
        where T : unmanaged
    {
        // The array is pinned, so its address never changes.
        int size = Unsafe.SizeOf<T>();
        var pinned = GC.AllocateArray<T>(length + (CacheLineBytes / size), pinned: true);
        nint address = Marshal.UnsafeAddrOfPinnedArrayElement(pinned, 0);
        int bytesToNextLine = (int)(-address & (CacheLineBytes - 1));
        Debug.Assert(bytesToNextLine % size == 0, "A number starts on the cache line.");
        return new ArraySegment<T>(pinned, bytesToNextLine / size, length);
    }
}
