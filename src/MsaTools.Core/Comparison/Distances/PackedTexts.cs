using System.Numerics;
using MsaTools.Comparison.Pairwise;
using MsaTools.Foundation.Simd;

namespace MsaTools.Comparison.Distances;

/// <summary>Short texts, prepared once for their edit distances to any number of other texts.</summary>
/// <remarks>
/// Each text is one word of Myers's method, in the narrowest lane that holds it, so a vector takes up to 64 texts. They
/// stand in order of length, and a text's position there is its place. Threads may share an instance.
/// </remarks>
internal sealed class PackedTexts
{
    public const int Longest = 64;

    /// <summary>With a text of up to this length, every distance fits a byte.</summary>
    public const int LongestQuery = byte.MaxValue;

    private const long MostBytes = 1L << 28;

    private readonly Shelf[] _shelves;

    /// <param name="codes">Texts that it <see cref="Suits"/>.</param>
    /// <param name="symbols">The number of codes. A query may also use this number, for any other symbol.</param>
    /// <param name="work">For the width of the vectors.</param>
    public PackedTexts(IReadOnlyList<ushort[]> codes, int symbols, Work work)
    {
        Order = [.. Enumerable.Range(0, codes.Count).OrderBy(text => codes[text].Length)];
        int next = 0;
        Shelf Fill<T>()
            where T : unmanaged, IBinaryInteger<T>
        {
            int first = next;
            ushort[][] texts =
            [
                .. Order.Skip(first).Select(text => codes[text]).TakeWhile(own => own.Length <= 8 * Unsafe.SizeOf<T>()),
            ];
            next += texts.Length;
            return work.VectorBits switch
            {
                512 => new Shelf<V512<T>, T>(first, texts, symbols),
                256 => new Shelf<V256<T>, T>(first, texts, symbols),
                _ => new Shelf<V128<T>, T>(first, texts, symbols),
            };
        }
        _shelves = [Fill<byte>(), Fill<ushort>(), Fill<uint>(), Fill<ulong>()];
    }

    /// <summary>The text at each place.</summary>
    public int[] Order { get; }

    public static bool Suits(IReadOnlyList<ushort[]> codes, int symbols) =>
        (long)codes.Count * (symbols + 1) * sizeof(ulong) <= MostBytes && codes.All(text => text.Length <= Longest);

    /// <summary>The distances from a text to those at the first places, as many as there is room for.</summary>
    public void Measure(ReadOnlySpan<ushort> query, Span<byte> distances)
    {
        foreach (var shelf in _shelves)
        {
            if (shelf.Count > 0 && shelf.First < distances.Length)
            {
                shelf.Measure(query, distances[shelf.First..Math.Min(distances.Length, shelf.First + shelf.Count)]);
            }
        }
    }

    /// <summary>The texts of one lane width, from a first place on.</summary>
    private abstract class Shelf(int first, int count)
    {
        public int First => first;

        public int Count => count;

        public abstract void Measure(ReadOnlySpan<ushort> query, Span<byte> distances);
    }

    private sealed unsafe class Shelf<TVector, T> : Shelf
        where TVector : unmanaged, IVector<TVector, T>
        where T : unmanaged, IBinaryInteger<T>
    {
        /// <summary>Two vectors go at once, as each step must wait for the one before.</summary>
        private const int Vectors = 2;

        /// <summary>
        /// For each batch of texts, a bit at each position of each symbol, and then at all their positions.
        /// </summary>
        private readonly T[] _bits;
        private readonly int _rows;

        [MethodImpl(Jit.Hot)]
        public Shelf(int first, ushort[][] texts, int symbols)
            : base(first, texts.Length)
        {
            _rows = symbols + 2;
            _bits = new T[Numbers.RoundUp(texts.Length, Batch) * _rows];
            for (int text = 0; text < texts.Length; text++)
            {
                int lane = (text / Batch * Batch * _rows) + (text % Batch);
                for (int position = 0; position < texts[text].Length; position++)
                {
                    _bits[lane + (texts[text][position] * Batch)] |= T.One << position;
                    _bits[lane + ((_rows - 1) * Batch)] |= T.One << position;
                }
            }
        }

        private static int Batch => Vectors * TVector.Count;

        [MethodImpl(Jit.Hot)]
        public override void Measure(ReadOnlySpan<ushort> query, Span<byte> distances)
        {
            T* sums = stackalloc T[Batch];
            var length = TVector.Create(T.CreateTruncating(query.Length));
            fixed (T* bits = _bits)
            {
                for (int start = 0; start < distances.Length; start += Batch)
                {
                    T* batch = bits + ((long)start * _rows);
                    var rises = TVector.Create(T.AllBitsSet);
                    var otherRises = rises;
                    TVector falls = default;
                    TVector otherFalls = default;
                    foreach (ushort symbol in query)
                    {
                        T* matches = batch + (symbol * Batch);
                        Step(TVector.Load(matches), ref rises, ref falls);
                        Step(TVector.Load(matches + TVector.Count), ref otherRises, ref otherFalls);
                    }
                    T* positions = batch + ((_rows - 1) * Batch);
                    TVector.Store(sums, length + Steps(rises, falls, TVector.Load(positions)));
                    TVector.Store(
                        sums + TVector.Count,
                        length + Steps(otherRises, otherFalls, TVector.Load(positions + TVector.Count))
                    );
                    var target = distances.Slice(start, Math.Min(Batch, distances.Length - start));
                    for (int lane = 0; lane < target.Length; lane++)
                    {
                        target[lane] = byte.CreateTruncating(sums[lane]);
                    }
                }
            }
        }

        [MethodImpl(Jit.Inline)]
        private static void Step(TVector matches, ref TVector rises, ref TVector falls)
        {
            var riseCarry = TVector.Create(T.One);
            TVector fallCarry = default;
            Myers.Step<TVector, T>(matches, ref rises, ref falls, ref riseCarry, ref fallCarry);
        }

        /// <summary>The rises less the falls along each text, right in the lowest byte of its lane.</summary>
        [MethodImpl(Jit.Inline)]
        private static TVector Steps(TVector rises, TVector falls, TVector positions) =>
            CountBits(rises & positions) - CountBits(falls & positions);

        /// <summary>Sums neighbouring bits, then pairs, then fours, and then the bytes into the lowest.</summary>
        [MethodImpl(Jit.Inline)]
        private static TVector CountBits(TVector bits)
        {
            var twos = TVector.Create(T.CreateTruncating(0x3333333333333333));
            bits -= (bits >>> 1) & TVector.Create(T.CreateTruncating(0x5555555555555555));
            bits = (bits & twos) + ((bits >>> 2) & twos);
            bits = (bits + (bits >>> 4)) & TVector.Create(T.CreateTruncating(0x0F0F0F0F0F0F0F0F));
            bits = sizeof(T) > 1 ? bits + (bits >>> 8) : bits;
            bits = sizeof(T) > 2 ? bits + (bits >>> 16) : bits;
            return sizeof(T) > 4 ? bits + (bits >>> 32) : bits;
        }
    }
}
