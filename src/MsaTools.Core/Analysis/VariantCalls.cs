using MsaTools.Comparison.Blocks;

namespace MsaTools.Analysis;

/// <summary>Puts other bases in the place of some of a reference's, from an index.</summary>
internal readonly record struct Variant(int Start, string Reference, string Observed)
{
    public int End => Start + Reference.Length;
}

/// <summary>
/// One row's differences from a reference as a VCF needs them: never empty, as short as can be, and as far left.
/// </summary>
/// <remarks>
/// Where moving left would run into the row's previous variant, the two become one, so that together they still spell
/// the row.
/// </remarks>
internal sealed class VariantCalls
{
    private readonly string _reference;

    /// <summary>
    /// Rising stretches of the reference in which the row is not known to have the reference's bases.
    /// </summary>
    private readonly (int Start, int End)[] _unlike;

    /// <param name="reference">The reference's bases, as <see cref="Plain(string)"/> spells them.</param>
    /// <param name="columns">Their columns.</param>
    /// <param name="row">The row.</param>
    /// <param name="differences">Its differences, in order.</param>
    /// <param name="firstPosition">The position of the reference's first base.</param>
    public VariantCalls(
        string reference,
        int[] columns,
        AlignedRow row,
        IEnumerable<AlignmentDifference> differences,
        int firstPosition
    )
    {
        _reference = reference;
        var uncalled = new List<Interval>();
        foreach (var difference in differences)
        {
            if (difference.Uncalled is { } stretch)
            {
                uncalled.Add(stretch);
                Inversions.AddRange(difference.Kind == DifferenceKind.Inversion ? [stretch] : []);
                continue;
            }
            var edit = new Variant(
                difference.Position - firstPosition + (difference.Kind == DifferenceKind.Insertion ? 1 : 0),
                Plain(difference.Reference),
                Plain(difference.Observed)
            );

            // An ambiguous base in place of another is no call.
            bool isUnsure =
                edit.Reference.Length == edit.Observed.Length
                && (edit.Reference + edit.Observed).Contains('N', StringComparison.Ordinal);
            if (!isUnsure)
            {
                Add(edit);
            }
        }
        _unlike = Unlike(columns, row, uncalled);
    }

    public List<Variant> Variants { get; } = [];

    public List<Interval> Inversions { get; } = [];

    /// <summary>Capitals, with T for U and N for all that is no sure base.</summary>
    public static string Plain(string bases) => string.Create(bases.Length, bases, static (plain, text) =>
        {
            for (int i = 0; i < plain.Length; i++)
            {
                plain[i] = Plain(text[i]);
            }
        });

    /// <summary>Whether the row is known to be as the reference is, all through a stretch.</summary>
    public bool Agrees(int start, int end)
    {
        int found = _unlike.AsSpan().BinarySearch((end, 0));
        int before = (found < 0 ? ~found : found) - 1;
        return before < 0 || _unlike[before].End <= start;
    }

    [MethodImpl(Jit.Inline)]
    private static char Plain(int symbol) =>
        (symbol | 0x20) switch
        {
            'a' => 'A',
            'c' => 'C',
            'g' => 'G',
            't' or 'u' => 'T',
            _ => 'N',
        };

    private void Add(Variant edit)
    {
        while (true)
        {
            int free = Variants.Count == 0 ? 0 : Variants[^1].End;
            if (edit.Start >= free && Normalised(edit, free) is { } variant)
            {
                Variants.AddRange(variant.Reference == variant.Observed ? [] : [variant]);
                return;
            }
            edit = Merged(Variants[^1], edit);
            Variants.RemoveAt(Variants.Count - 1);
        }
    }

    /// <summary>At the very start a variant leans on the base after it, which the next edit may change.</summary>
    private Variant Merged(Variant earlier, Variant later)
    {
        int overlap = Math.Max(0, earlier.End - later.Start);
        string between = _reference[Math.Min(earlier.End, later.Start)..later.Start];
        return new Variant(
            earlier.Start,
            _reference[earlier.Start..later.End],
            earlier.Observed[..^overlap] + between + later.Observed
        );
    }

    /// <summary>
    /// The method of Tan, Abecasis and Kang (2015). Null if it needs a base before the first free one.
    /// </summary>
    private Variant? Normalised(Variant edit, int free)
    {
        int start = edit.Start;
        int end = edit.End;
        var observed = new LinkedList<char>(edit.Observed);
        while (edit.Reference != edit.Observed)
        {
            bool isEmpty = start == end || observed.Count == 0;
            if (!isEmpty && observed.Last!.Value == _reference[end - 1])
            {
                observed.RemoveLast();
                end--;
            }
            else if (isEmpty && start > free)
            {
                observed.AddFirst(_reference[--start]);
            }
            else if (isEmpty && free > 0)
            {
                return null;
            }
            else if (isEmpty && end < _reference.Length)
            {
                observed.AddLast(_reference[end++]);
                break;
            }
            else
            {
                break;
            }
        }
        while (end - start > 1 && observed.Count > 1 && observed.First!.Value == _reference[start])
        {
            observed.RemoveFirst();
            start++;
        }
        return new Variant(start, _reference[start..end], string.Concat(observed));
    }

    /// <summary>
    /// The row's variants, and the bases that it lacks or is unsure of. A deletion counts where its variant is, not
    /// where its gap was.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private (int Start, int End)[] Unlike(int[] columns, AlignedRow row, List<Interval> uncalled)
    {
        int[] cells = row.Cells();
        var (from, to) = row.Gaps.Span(row.Sequence.Length);
        var marks = new bool[columns.Length + 1];
        for (int index = 0; index < columns.Length; index++)
        {
            int column = columns[index];
            marks[index] = cells[column] == Symbols.Gap ? column < from || column >= to : Plain(cells[column]) == 'N';
        }
        uncalled.ForEach(stretch => Array.Fill(marks, true, stretch.Start, stretch.Length));
        MarkUnreadGaps(columns, cells, marks);
        foreach (var variant in Variants)
        {
            // The base that an insertion or deletion leans on is as in the reference.
            int kept =
                variant.Reference.Length > 1
                && variant.Observed.Length == 1
                && variant.Reference[0] == variant.Observed[0]
                    ? 1
                    : 0;
            Array.Fill(marks, true, variant.Start + kept, variant.Reference.Length - kept);
        }
        var stretches = new List<(int, int)>();
        for (int start = 0; (start = Array.IndexOf(marks, true, start)) >= 0; )
        {
            int end = Array.IndexOf(marks, false, start);
            stretches.Add((start, end));
            start = end;
        }
        return [.. stretches];
    }

    /// <summary>A gap beside an unsure base is no deletion, but not the reference either.</summary>
    private static void MarkUnreadGaps(int[] columns, int[] cells, bool[] marks)
    {
        for (int index = 1; index < columns.Length; index++)
        {
            marks[index] |= marks[index - 1] && cells[columns[index]] == Symbols.Gap;
        }
        for (int index = columns.Length - 2; index >= 0; index--)
        {
            marks[index] |= marks[index + 1] && cells[columns[index]] == Symbols.Gap;
        }
    }
}
