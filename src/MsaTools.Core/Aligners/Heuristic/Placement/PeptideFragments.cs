using MsaTools.Aligners.Planning;
using MsaTools.Comparison.Pairwise;
using MsaTools.Comparison.Seeds;

namespace MsaTools.Aligners.Heuristic.Placement;

/// <summary>
/// Proteins that are near-copies of a part of a longer one. They stay out of the tree, and take their representative's
/// columns.
/// </summary>
/// <remarks>
/// Among the others, two pieces from different places would pass for distant relatives, and be aligned with each other.
/// </remarks>
internal sealed class PeptideFragments
{
    private const int WordLength = 3;

    /// <summary>A piece differs from its representative in up to this share of its residues.</summary>
    private const double MostDifferent = 0.12;

    /// <summary>The places that are kept for each word, and the longest sequences that are searched.</summary>
    private const int MostPlaces = 64;
    private const int MostRepresentatives = 500;

    private static readonly ScoringScheme Inside = new(
        new ScoringOptions
        {
            Matrix = "BLOSUM62",
            EndGapOpen = 0,
            EndGapExtend = 0,
        }
    );

    private readonly IReadOnlyList<Sequence> _sequences;

    /// <summary>For each piece: a longer row, and the matches with that as the first side.</summary>
    private readonly (int Representative, List<Run> Matches)?[] _found;

    /// <param name="sequences">The proteins.</param>
    /// <param name="settled">
    /// If above 0, so many of the first rows are no pieces, and only they may be representatives.
    /// </param>
    /// <param name="work">How to run.</param>
    public PeptideFragments(IReadOnlyList<Sequence> sequences, int settled, Work work)
    {
        _sequences = sequences;
        _found = new (int, List<Run>)?[sequences.Count];
        int longest = sequences.Max(sequence => sequence.Length);
        if (sequences.Skip(settled).Any(sequence => sequence.Length < Planner.PieceShare * longest))
        {
            var set = work.Aside(sequences.Count, () => new EncodedSet(sequences, Inside));
            var places = work.Aside(set.Count, () => Places(set, settled > 0 ? settled : set.Count));
            var inner = work.Inner;
            _found = work.Map(set.Count, null, row => row < settled ? null : Locate(set, row, places, inner));
            KeepOnlyShortPieces();
        }
        Wholes = [.. Numbers.Range(sequences.Count).Where(row => _found[row] is null)];
    }

    /// <summary>The rows that are no pieces.</summary>
    public int[] Wholes { get; }

    /// <summary>How a row aligns with the columns of the whole ones; null if it is no piece.</summary>
    /// <param name="row">The row.</param>
    /// <param name="width">The columns.</param>
    /// <param name="columnsOf">The columns of a whole row's residues.</param>
    public Layout? Path(int row, int width, Func<int, int[]> columnsOf)
    {
        if (_found[row] is not var (representative, matches))
        {
            return null;
        }

        // A representative that is a piece itself passes the matches on to its own.
        while (_found[representative] is var (further, onward))
        {
            matches = matches.Through(onward);
            representative = further;
        }
        return matches.Map(columnsOf(representative), null).ToPath(width, _sequences[row].Length);
    }

    /// <summary>The layout of all rows, and the gaps that the columns of the whole ones gained.</summary>
    public (Layout Layout, Gaps Gained) AddPieces(Layout wholes)
    {
        int[] pieces = [.. Numbers.Range(_found.Length).Except(Wholes)];
        int[] ColumnsOf(int representative) => wholes.Columns(Array.BinarySearch(Wholes, representative));
        var room = AnchorMerge.Join(wholes.Width, [.. pieces.Select(row => Path(row, wholes.Width, ColumnsOf)!)]);
        return (wholes.Beside(room).Reorder([.. Wholes, .. pieces]), room.Rows[0]);
    }

    /// <summary>
    /// In a family the longest rows are the odd ones, and a domain of usual length has better neighbours in the tree.
    /// </summary>
    private void KeepOnlyShortPieces()
    {
        int[] lengths = [.. _sequences.Where((_, row) => _found[row] is null).Select(own => own.Length).Order()];
        for (int row = 0; row < _found.Length && lengths.Length > Planner.FewWholeProteins; row++)
        {
            _found[row] = 3 * _sequences[row].Length < lengths[lengths.Length / 2] ? _found[row] : null;
        }
    }

    private static int Word(ushort[] codes, int start, int symbols) =>
        (((codes[start] * symbols) + codes[start + 1]) * symbols) + codes[start + 2];

    private static Dictionary<int, List<(int Row, int Start)>> Places(EncodedSet set, int representatives)
    {
        var places = new Dictionary<int, List<(int Row, int Start)>>();
        foreach (
            int row in Numbers
                .Range(representatives)
                .OrderByDescending(row => set.Codes[row].Length)
                .Take(MostRepresentatives)
        )
        {
            for (int start = 0; start + WordLength <= set.Codes[row].Length; start++)
            {
                int word = Word(set.Codes[row], start, set.Costs.Size);
                if (!places.TryGetValue(word, out var own))
                {
                    places[word] = own = [];
                }
                if (own.Count < MostPlaces)
                {
                    own.Add((row, start));
                }
            }
        }
        return places;
    }

    /// <summary>
    /// The representative whose diagonal has most of a row's words, with the matches, if the row is a piece of it.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private static (int Representative, List<Run> Matches)? Locate(
        EncodedSet set,
        int row,
        Dictionary<int, List<(int Row, int Start)>> places,
        Work work
    )
    {
        ushort[] codes = set.Codes[row];
        var votes = new Dictionary<(int Row, int Diagonal), int>();
        var best = (Row: -1, Votes: 0);
        for (int start = 0; start + WordLength <= codes.Length; start++)
        {
            foreach (var place in places.GetValueOrDefault(Word(codes, start, set.Costs.Size)) ?? [])
            {
                // Places come longest row first.
                if (codes.Length >= Planner.PieceShare * set.Codes[place.Row].Length)
                {
                    break;
                }
                int count = ++System.Runtime.InteropServices.CollectionsMarshal.GetValueRefOrAddDefault(
                    votes,
                    (place.Row, place.Start - start),
                    out _
                );
                best = count > best.Votes ? (place.Row, count) : best;
            }
        }

        // Most of the words of a piece are whole, but gaps may spread them over several diagonals.
        const int WordsPerVote = 8;
        if (best.Votes < 2 || best.Votes * WordsPerVote < codes.Length)
        {
            return null;
        }
        ushort[] representative = set.Codes[best.Row];
        using var aligner = new PairAligner(set.Costs, work);
        var matches = Runs.Matches(aligner.Align(representative, codes).Path);
        int same = matches.Sum(run =>
            Enumerable.Range(0, run.Length).Count(step => representative[run.First + step] == codes[run.Second + step])
        );

        // An identical residue is worth about 2.5 nats, and each difference or gap takes back as much.
        double evidence = 2.5 * ((2 * same) - codes.Length - matches.Count + 1);
        bool isInside = matches is [{ Second: 0 }, ..] && matches[^1].SecondEnd == codes.Length;
        double expected = MostDifferent * codes.Length;
        bool isNear = codes.Length - same <= expected + (2.5 * Math.Sqrt(expected));
        bool isPiece = isInside && isNear && evidence > QuickMath.Log((float)representative.Length) + 3;
        return isPiece ? (best.Row, matches) : null;
    }
}
