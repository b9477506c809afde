using MsaTools.Aligners.Planning;
using MsaTools.Comparison.Pairwise;
using MsaTools.Comparison.Seeds;

namespace MsaTools.Aligners.Heuristic.Classifying;

/// <summary>Finds the proteins that are near copies of a part of a longer one, whose columns they then take.</summary>
/// <remarks>
/// In the tree, two pieces from different places would pass for distant relatives, and be aligned with each other.
/// </remarks>
internal sealed class PeptideFragments(IReadOnlyList<Sequence> wholes, Work work)
{
    /// <summary>
    /// A piece differs from its whole in up to this share of its residues, and keeps this of its words.
    /// </summary>
    private const double MostDifferent = 0.12;
    private const float LeastWords = 0.1f;

    private static readonly ScoringScheme Inside = new(
        new ScoringOptions
        {
            Matrix = "BLOSUM62",
            EndGapOpen = 0,
            EndGapExtend = 0,
        }
    );

    private readonly Representatives _representatives = new(wholes, LetterCode.AminoAcids, work);
    private readonly Work _inner = work.Inner;

    /// <param name="sequences">In order of rising length.</param>
    /// <param name="work">How to run.</param>
    public static int[] Wholes(Sequence[] sequences, Work work)
    {
        const int MostSearched = 500;
        int shortOnes = sequences.Count(sequence => sequence.Length < Planner.PieceShare * sequences[^1].Length);

        int[] all = Numbers.Range(sequences.Length);
        var fragments = shortOnes == 0 ? null : new PeptideFragments([.. sequences.TakeLast(MostSearched)], work);
        bool[] isPiece = work.Map(all.Length, null, row =>
            row < shortOnes && fragments!.Locate(sequences[row]) is not null
        );
        int[] wholes = Array.FindAll(all, row => !isPiece[row]);

        // In a family the longest rows are odd ones, and a domain of usual length has better neighbours in the tree.
        int usual = sequences[wholes[wholes.Length / 2]].Length;
        return wholes.Length <= Planner.FewWholeProteins
            ? wholes
            : Array.FindAll(all, row => !isPiece[row] || 3 * sequences[row].Length >= usual);
    }

    /// <summary>The whole row that holds a sequence, and their matches; null if it is no piece.</summary>
    public (int Whole, List<Run> Matches)? Locate(Sequence piece)
    {
        int row = _representatives.Of(piece, KmerIndex.Hint, (whole, share) =>
            share >= LeastWords && piece.Length < Planner.PieceShare * whole.Length
        );
        if (row == Representatives.None)
        {
            return null;
        }
        var set = new EncodedSet([wholes[row], piece], Inside);
        using var aligner = new PairAligner(set.Costs, _inner);
        var matches = Runs.Matches(aligner.Align(set.Codes[0], set.Codes[1]).Path);
        int same = matches.Sum(run =>
            Enumerable
                .Range(0, run.Length)
                .Count(step => set.Codes[0][run.First + step] == set.Codes[1][run.Second + step])
        );

        // An identical residue is worth about 2.5 nats, and each difference or gap takes back as much.
        double evidence = 2.5 * ((2 * same) - piece.Length - matches.Count + 1);
        bool isInside = matches is [{ Second: 0 }, ..] && matches[^1].SecondEnd == piece.Length;
        double expected = MostDifferent * piece.Length;
        bool isNear = piece.Length - same <= expected + (2.5 * Math.Sqrt(expected));
        return isInside && isNear && evidence > QuickMath.Log((float)wholes[row].Length) + 3 ? (row, matches) : null;
    }
}
