using MsaTools.Comparison.Trees;

namespace MsaTools;

// Results are made again from what a stored copy holds, which may have been edited.
public static partial class Msa
{
    /// <summary>Null if the gaps or the kinds of event do not fit the text.</summary>
    internal static AlignedRow? RowOf(Sequence text, TextUnit unit, string gapColumns, string? events)
    {
        string[] kinds = (events ?? "").Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var coded = Vocabulary.Encode([text], unit, _ => (_, line) => kinds.ElementAtOrDefault(line) ?? "")[0];
        return unit == TextUnit.Event && kinds.Length != coded.Length ? null : AlignedRow.Restore(coded, gapColumns);
    }

    /// <summary>Rows of words or lines that came one by one each have a code of their own, and get one here.</summary>
    internal static Alignment AlignmentOf(AlignedRow[] rows, ScoreOptions options, Work work)
    {
        var terms = new PairTerms(
            options.Scoring ?? ScoringScheme.UnitCost,
            rows.Length,
            options.Weight,
            options.PairScoring
        );
        var shared = rows.Select(row => row.Unit).Distinct().ToList() switch
        {
            [] or [TextUnit.Character] => rows,
            [var unit] => Vocabulary.Share(rows, unit),
            _ => throw new MsaException(
                MsaError.InvalidInput,
                "These rows have different units. Give the rows of one alignment."
            ),
        };
        return Alignment.FromRows(shared, terms, work);
    }

    /// <param name="newick">The text, of which the first tree is taken.</param>
    /// <param name="what">What to call it in an error.</param>
    /// <param name="source">Where the tree came from.</param>
    /// <param name="method">How it was built.</param>
    internal static GuideTree TreeOf(string newick, string what, string? source = null, string? method = null) =>
        new(Newick.Read(newick, what).First()) { Source = source, Method = method ?? "Imported" };

    /// <summary>The alignment with the stored claims or, if it was edited, with a warning and without them.</summary>
    internal static Alignment WithClaims(
        Alignment alignment,
        AlignmentCheck.Claim claim,
        IEnumerable<string> contradictions,
        Work work
    )
    {
        var claimed = Claiming(alignment, claim);
        bool hasClaims = (claimed.Bound ?? claimed.Guarantee) is not null;
        string? edit = contradictions.FirstOrDefault() ?? (hasClaims ? SignOfEdit(claimed, claim, work) : null);
        if (edit is null)
        {
            return claimed;
        }
        work.Warn(
            MsaWarning.StoredAlignmentEdited,
            "The stored alignment was edited. "
                + $"{edit}{(hasClaims ? " Its bound and proof no longer follow, and are dropped." : "")}"
        );
        return alignment;
    }

    /// <summary>
    /// Under weights, a score's last digit may differ between releases, and a bound that met it still does.
    /// </summary>
    private static Alignment Claiming(Alignment alignment, AlignmentCheck.Claim claim) =>
        alignment with
        {
            Bound =
                alignment.Weight is not null && Numbers.AreClose(claim.Bound, alignment.Score)
                    ? alignment.Score
                    : claim.Bound,
            Guarantee = claim.Guarantee,
        };

    /// <summary>Why the seal does not fit; null if it does, or if there is none.</summary>
    private static string? BrokenSeal(Alignment alignment, AlignmentCheck.Claim claim) =>
        claim.Seal is { } seal && seal != new CertificateDigest(Claiming(alignment, claim)).ToString()
            ? "The rows, the scheme or the claims are not those that were stored."
            : null;

    /// <summary>Versions before 0.3 stored no seal. Small alignments of theirs are solved again.</summary>
    private static string? SignOfEdit(Alignment claimed, AlignmentCheck.Claim claim, Work work) =>
        !Numbers.AreClose(claim.Score, claimed.Score) ? $"Its rows now score {claimed.Score.Text()}."
        : claim.Seal is not null ? BrokenSeal(claimed, claim)
        : (claimed.Bound - claimed.Score) * claimed.Scoring.Sign > 0 || AlignmentCheck.IsQuicklyRefuted(claimed, work)
            ? "An alignment beats its bound."
        : null;
}
