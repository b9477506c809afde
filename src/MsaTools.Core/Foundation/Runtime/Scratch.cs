using System.Runtime.InteropServices;

namespace MsaTools.Foundation.Runtime;

/// <summary>Cache-line-aligned working memory for a kernel, freed all at once.</summary>
internal sealed unsafe class Scratch : IDisposable
{
    public const int CacheLine = 64;

    private readonly List<nint> _blocks = [];

    public T* Take<T>(long count)
        where T : unmanaged
    {
        // A spare line at each end lets a vector load straddle the edge.
        var block = (nint)NativeMemory.Alloc((nuint)((count * sizeof(T)) + (3 * CacheLine)));
        _blocks.Add(block);
        return (T*)((block + (2 * CacheLine) - 1) & ~(CacheLine - 1));
    }

    public T* Filled<T>(long count, T value)
        where T : unmanaged
    {
        T* block = Take<T>(count);
        for (long done = 0; done < count; done += int.MaxValue)
        {
            new Span<T>(block + done, (int)Math.Min(int.MaxValue, count - done)).Fill(value);
        }
        return block;
    }

    public void Dispose()
    {
        _blocks.ForEach(static block => NativeMemory.Free((void*)block));
        _blocks.Clear();
    }
}
