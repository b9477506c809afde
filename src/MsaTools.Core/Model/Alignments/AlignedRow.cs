using System.Text;

namespace MsaTools;

/// <summary>
/// One row of an alignment. It holds the residues and the gap runs; <see cref="Aligned"/> is made when asked for.
/// </summary>
public sealed record AlignedRow
{
    internal AlignedRow(Sequence sequence, Gaps gaps)
    {
        Sequence = sequence;
        Gaps = gaps;
    }

    public string Name => Sequence.Name;

    public string Description => Sequence.Description;

    /// <summary>The row with a hyphen for each gap. Words are parted by blanks, and lines by line ends.</summary>
    public string Aligned =>
        Sequence.Vocabulary is null && Sequence.Length == Residues.Length
            ? string.Create(Width, this, static (text, row) => row.Gaps.Spread(row.Residues, text, '-'))
            : Symbols.Join(Cells(), Sequence.Vocabulary);

    public string Residues => Sequence.Text;

    /// <summary>What one column holds.</summary>
    public TextUnit Unit => Sequence.Vocabulary?.Unit ?? TextUnit.Character;

    /// <summary>In an alignment of events, the id of each line's kind, with blanks between them.</summary>
    public string? Events => Vocabulary.KindsIn(Sequence) is { } kinds ? string.Join(' ', kinds) : null;

    /// <summary>The position of the first residue in the original sequence, from 1.</summary>
    public int Start { get; internal init; } = 1;

    /// <summary>The position of the last residue in the original sequence.</summary>
    public int End => PositionOf(Sequence.Length - 1);

    /// <summary>
    /// The residues' positions in the original sequence, such as "5-10,14-20", where some between them were cut away.
    /// </summary>
    public string? Positions => Places?.ToString();

    /// <summary>True where the row is the reverse complement of the sequence given.</summary>
    public bool IsReversed { get; internal init; }

    /// <summary>
    /// For a circular sequence, how many residues were moved from its start to its end, after any reversal.
    /// </summary>
    public int Rotation { get; internal init; }

    /// <summary>
    /// In an alignment by codons, the position of the first base of each codon that lacks some, such as "121,400".
    /// </summary>
    public string? Frameshifts { get; internal init; }

    /// <summary>Likewise for each stop codon before the last codon.</summary>
    public string? InnerStops { get; internal init; }

    /// <summary>The columns that are gaps, such as "3-5,9". It tells them from hyphens that are residues.</summary>
    public string GapColumns
    {
        get
        {
            var text = new StringBuilder();
            int shift = 0;
            foreach (var (slot, length) in Gaps.Runs)
            {
                text.Append(shift == 0 ? "" : ",")
                    .Append((slot + shift + 1).Text())
                    .Append(length == 1 ? "" : "-" + (slot + shift + length).Text());
                shift += length;
            }
            return text.ToString();
        }
    }

    /// <summary>
    /// Residues dropped to keep an alignment's length, as "column before them:residues", such as "0:MK,41:G".
    /// </summary>
    public string? Insertions { get; internal init; }

    internal Sequence Sequence { get; init; }

    internal Gaps Gaps { get; init; }

    /// <summary>Null where the residues follow each other from <see cref="Start"/> on.</summary>
    internal Numbering? Places { get; init; }

    internal int Width => Sequence.Length + Gaps.Total;

    /// <summary>What equality compares, beside the gaps.</summary>
    private object Held =>
        (Sequence, Unit, Start, Positions, IsReversed, Rotation, Insertions, Frameshifts, InnerStops);

    public override string ToString() => Aligned;

    /// <summary>One string for each column, and null at a gap. In PowerShell this is the property Cells.</summary>
    public IReadOnlyList<string?> GetCells() =>
        Array
            .ConvertAll(Cells(), symbol => symbol == Symbols.Gap ? null : Symbols.Text(symbol, Sequence.Vocabulary))
            .ToValueList();

    public bool Equals(AlignedRow? other) =>
        other is not null && Held.Equals(other.Held) && Gaps.Runs.AsSpan().SequenceEqual(other.Gaps.Runs);

    public override int GetHashCode() => HashCode.Combine(Sequence, Width);

    /// <summary>Reads a gapped string, in which each of <paramref name="marks"/> is a gap.</summary>
    internal static AlignedRow Parse(Sequence gapped, string marks = Symbols.GapMarks)
    {
        var gaps = new Gaps.Builder();
        var residues = new StringBuilder();
        var rest = gapped.Residues.AsSpan();
        for (int slot = 0; !rest.IsEmpty; )
        {
            int letters = rest.IndexOfAny(marks) is int mark and >= 0 ? mark : rest.Length;
            int length = rest[letters..].IndexOfAnyExcept(marks) is int letter and >= 0
                ? letter
                : rest.Length - letters;
            residues.Append(rest[..letters]);
            slot += gapped.Length == gapped.Residues.Length ? letters : Symbols.Count(rest[..letters].ToString());
            gaps.Add(slot, length);
            rest = rest[(letters + length)..];
        }
        return new AlignedRow(gapped.WithResidues(residues.ToString()), gaps.Build());
    }

    /// <summary>
    /// The row that <see cref="Residues"/> and <see cref="GapColumns"/> describe; null if they do not fit together.
    /// </summary>
    internal static AlignedRow? Restore(Sequence sequence, string gapColumns)
    {
        var gaps = new Gaps.Builder();
        int shift = 0;
        int passed = 0;
        foreach (string run in gapColumns.Split(',', StringSplitOptions.RemoveEmptyEntries))
        {
            string[] ends = run.Split('-');
            if (
                !int.TryParse(ends[0], out int first)
                || !int.TryParse(ends[^1], out int last)
                || first <= passed
                || last < first
                || last > Limits.SequenceLength
                || first - 1 - shift > sequence.Length
            )
            {
                return null;
            }
            gaps.Add(first - 1 - shift, last - first + 1);
            shift = shift + last - first + 1;
            passed = last;
        }
        return new AlignedRow(sequence, gaps.Build());
    }

    /// <summary>
    /// The position in the original sequence of the residue at an index from 0; −1 is the place before the first.
    /// </summary>
    internal int PositionOf(int index) => Places is null || index < 0 ? Start + index : Places[index];

    /// <summary>The residues of <see cref="Insertions"/>, each with the number of columns before it.</summary>
    internal IEnumerable<(int Column, string Residues)> Clipped()
    {
        foreach (string insertion in Sequence.Vocabulary is null ? Insertions?.Split(',') ?? [] : [])
        {
            if (
                insertion.Split(':', 2) is [var place, var residues]
                && int.TryParse(place, out int column)
                && (uint)column <= Width
            )
            {
                yield return (column, residues);
            }
        }
    }

    /// <summary>The row as it reads on the other strand.</summary>
    internal AlignedRow Flipped()
    {
        var gaps = new Gaps.Builder();
        foreach (var (slot, length) in Enumerable.Reverse(Gaps.Runs))
        {
            gaps.Add(Sequence.Length - slot, length);
        }
        return this with
        {
            Sequence = Sequence.Flipped(),
            Gaps = gaps.Build(),
            IsReversed = !IsReversed,
            Rotation = Rotation == 0 ? 0 : Sequence.Length - Rotation,
            Places = null,
        };
    }

    /// <summary>The symbol in each column, or <see cref="Symbols.Gap"/>.</summary>
    internal int[] Cells() => Cells(Width);

    /// <summary>The first cells only, in time that does not grow with the rest.</summary>
    [MethodImpl(Jit.Hot)]
    internal int[] Cells(int width)
    {
        var cells = new int[width];
        var text = Sequence.Residues;
        var runs = Gaps.Runs;
        for (int column = 0, item = 0, run = 0, at = 0; column < width; )
        {
            if (run < runs.Length && runs[run].Slot == item)
            {
                int length = Math.Min(runs[run++].Length, width - column);
                cells.AsSpan(column, length).Fill(Symbols.Gap);
                column += length;
                continue;
            }
            cells[column++] = Symbols.Next(text, ref at);
            item++;
        }
        return cells;
    }
}
