using System.Runtime.InteropServices;

namespace MsaTools.Aligners.Certified.Exact;

/// <summary>
/// All of a search's large tables come from here, so that it stops at its limit and frees everything at once.
/// </summary>
internal sealed unsafe class MemoryBudget(long limit) : IDisposable
{
    private readonly Dictionary<nint, long> _blocks = [];
    private long _used;

    public long Peak { get; private set; }

    public long Free => limit - _used;

    /// <summary>Memory that is zeroed, unless the caller writes all of it.</summary>
    /// <exception cref="InsufficientMemoryException">The limit would be passed.</exception>
    public T* Take<T>(long count, bool isZeroed = true)
        where T : unmanaged
    {
        long bytes = Math.Max(1, count * sizeof(T));
        lock (_blocks)
        {
            void* block = bytes <= Free ? Allocate(bytes, isZeroed) : throw new InsufficientMemoryException();
            _blocks.Add((nint)block, bytes);
            _used += bytes;
            Peak = Math.Max(Peak, _used);
            return (T*)block;
        }
    }

    /// <summary>Counts memory that lies elsewhere; a negative amount gives it back.</summary>
    /// <exception cref="InsufficientMemoryException">The limit would be passed.</exception>
    public void Reserve(long bytes)
    {
        lock (_blocks)
        {
            _used += bytes <= Free ? bytes : throw new InsufficientMemoryException();
            Peak = Math.Max(Peak, _used);
        }
    }

    public T* Grow<T>(T* block, long kept, long count)
        where T : unmanaged
    {
        T* larger = Take<T>(count);
        Buffer.MemoryCopy(block, larger, count * sizeof(T), kept * sizeof(T));
        Release(block);
        return larger;
    }

    public void Release(void* block)
    {
        lock (_blocks)
        {
            if (_blocks.Remove((nint)block, out long bytes))
            {
                _used -= bytes;
                NativeMemory.Free(block);
            }
        }
    }

    public void Dispose() => _blocks.Keys.ToList().ForEach(block => Release((void*)block));

    /// <summary>A limit that the system sets, as ulimit does, ends a search in the same way as ours.</summary>
    private static void* Allocate(long bytes, bool isZeroed)
    {
        try
        {
            return isZeroed ? NativeMemory.AllocZeroed((nuint)bytes) : NativeMemory.Alloc((nuint)bytes);
        }
        catch (OutOfMemoryException)
        {
            throw new InsufficientMemoryException();
        }
    }
}
