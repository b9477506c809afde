using MsaTools.Aligners.Certified.Ancestry;
using MsaTools.Aligners.Heuristic.Codons;
using MsaTools.Aligners.Heuristic.Refining;
using MsaTools.IO.Formats;
using MsaTools.IO.Input;

namespace MsaTools;

// The aligners, for input whose origin bears on what it means.
public static partial class Msa
{
    internal const int StandardGeneticCode = GeneticCode.Standard;
    internal const int UsualRounds = Refinement.UsualRounds;

    /// <summary>Refuses a number that NCBI has no code for, before any input is read.</summary>
    internal static int KnownGeneticCode(int number) => new GeneticCode(number).Number;

    /// <summary>Without a scheme a biological alphabet brings a matrix, and under a matrix hyphens are gaps.</summary>
    internal static bool HyphensAreGaps(LooseSequences items, ProgressiveOptions options, Work work)
    {
        if (options.GeneticCode is not null)
        {
            return true;
        }
        if (options.Scoring is not null || options.Alphabet != Alphabet.Auto)
        {
            return options.Scoring is null ? options.Alphabet != Alphabet.Text : options.Scoring.Matrix is not null;
        }
        bool areBiological = items.LookBiological();
        bool areRows = !areBiological && items.LookAligned();
        if (areRows && items.Typed.First().Length <= Words.Longest)
        {
            work.Warn(
                MsaWarning.GapOrSymbol,
                "These strings look like aligned proteins, so each '-' is taken as a gap. -Alphabet Text keeps them."
            );
        }
        return areBiological || areRows;
    }

    /// <summary>As <see cref="Align"/>, but words are aligned as text.</summary>
    internal static Alignment AlignInput(SequenceInput input, ProgressiveOptions options, JobOptions job)
    {
        bool isText = options is { Alphabet: Alphabet.Auto, Scoring: null } && AreWords(input);
        return Align(input.Sequences, isText ? options with { Alphabet = Alphabet.Text } : options, job);
    }

    /// <summary>As <see cref="AlignAncestors"/>, by default under the input's own scheme if that suits.</summary>
    internal static TreeAlignment AlignInputOnTree(
        SequenceInput input,
        GuideTree? tree,
        ScoringScheme? scoring,
        JobOptions job
    )
    {
        scoring ??= TreeObjective.Scheme(null, input.Alignment?.Scoring, WorkOf(job));
        var result = AlignAncestors(input.Sequences, tree, scoring, job);
        return result with { Alignment = input.Label(result.Alignment) };
    }

    /// <summary>As <see cref="Merge"/>, once the records have been checked together.</summary>
    internal static Alignment MergeInputs(
        List<Alignment> alignments,
        List<Sequence> added,
        MergeOptions options,
        JobOptions job
    )
    {
        if (alignments.Count + added.Count < 2)
        {
            throw new MsaException(
                MsaError.WrongSequenceCount,
                "There is nothing to merge. Give a second alignment, or -Sequence."
            );
        }

        RecordWarnings.Check(
            [.. alignments.SelectMany(alignment => alignment.Sequences), .. added],
            null,
            hasOwnNames: true,
            becomeRows: true,
            WorkOf(job)
        );
        return Merge(alignments, added, options, job);
    }

    /// <summary>
    /// Short lower-case records of a sequence file are peptides; typed, or in a table, they are words.
    /// </summary>
    private static bool AreWords(SequenceInput input) =>
        (input.Alignment?.Scoring.Matrix is null)
        && (
            input.IsTyped
            || (input.Source is null ? input.Alignment is not null : SequenceFiles.ByEnding(input.Source) is Delimited)
        )
        && Words.AreWords(input.Sequences.Select(sequence => sequence.Residues));
}
