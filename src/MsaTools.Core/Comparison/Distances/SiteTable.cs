using System.Runtime.InteropServices;

namespace MsaTools.Comparison.Distances;

/// <summary>
/// An alignment as rows of 16-bit cells, which are spelled out one at a time, with the state that each cell stands for.
/// </summary>
/// <remarks>
/// A state is a known residue, whatever its case. Gaps, N, X and other ambiguous codes have the state
/// <see cref="Unknown"/>.
/// </remarks>
internal sealed record SiteTable(int Count, int Width, SiteTable.RowReader Read, ushort[] States)
{
    public const ushort Unknown = 0;
    public const ushort A = 1;
    public const ushort G = 2;
    public const ushort C = 3;
    public const ushort T = 4;

    /// <summary>No row has this cell.</summary>
    public const char NoCell = '\uFFFE';

    private const char GapCell = '\uFFFF';
    private const string KnownResidues = "ACDEFGHIKLMNPQRSTVWYUO*";

    public delegate void RowReader(int row, Span<char> cells);

    public static SiteTable Of(
        IReadOnlyList<Sequence> sequences,
        Layout layout,
        Alphabet alphabet,
        ScoringScheme scheme
    )
    {
        if (alphabet == Alphabet.Text)
        {
            var set = new EncodedSet(sequences, scheme);
            CodeClashes.Refuse(set, layout, Numbers.Range(set.Count));
            return Of(set, layout);
        }
        var states = new ushort[char.MaxValue + 1];
        for (int symbol = 0; symbol < 'z' + 1; symbol++)
        {
            states[symbol] = StateOf(symbol, alphabet);
        }
        return new(
            sequences.Count,
            layout.Width,
            (row, cells) => layout.Rows[row].Spread(sequences[row].Residues, cells, GapCell),
            states
        );
    }

    /// <summary>Each code is a state of its own.</summary>
    public static SiteTable Of(EncodedSet set, Layout layout)
    {
        var states = new ushort[char.MaxValue + 1];
        for (int code = 0; code < set.Costs.Size; code++)
        {
            states[code] = (ushort)(code + 1);
        }
        return new(
            set.Count,
            layout.Width,
            (row, cells) => layout.Rows[row].Spread(MemoryMarshal.Cast<ushort, char>(set.Codes[row]), cells, GapCell),
            states
        );
    }

    /// <summary>The state of a base or an amino acid.</summary>
    public static ushort StateOf(int symbol, Alphabet alphabet) =>
        !alphabet.IsNucleotide()
            ? (ushort)(
                symbol is < 0 or > 'z'
                    ? Unknown
                    : KnownResidues.IndexOf(char.ToUpperInvariant((char)symbol), StringComparison.Ordinal) + 1
            )
            : symbol switch
            {
                'A' or 'a' => A,
                'G' or 'g' => G,
                'C' or 'c' => C,
                'T' or 't' or 'U' or 'u' => T,
                _ => Unknown,
            };

    /// <summary>The same cells, with bases taken as other states.</summary>
    public SiteTable Recoded(ushort a, ushort g, ushort c, ushort t)
    {
        ushort[] map = [Unknown, a, g, c, t];
        return this with { States = Array.ConvertAll(States, state => map[state]) };
    }

    /// <summary>The table of some columns, which may repeat.</summary>
    public SiteTable Sample(int[] columns) =>
        this with
        {
            Width = columns.Length,
            Read = [MethodImpl(Jit.Hot)]
            (row, cells) =>
            {
                char[] whole = System.Buffers.ArrayPool<char>.Shared.Rent(Width);
                Read(row, whole.AsSpan(0, Width));
                for (int place = 0; place < columns.Length; place++)
                {
                    cells[place] = whole[columns[place]];
                }
                System.Buffers.ArrayPool<char>.Shared.Return(whole);
            },
        };
}
