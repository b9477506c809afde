using MsaTools.Binding;
using MsaTools.IO.Formats;
using MsaTools.IO.Input;

namespace MsaTools.Commands;

/// <summary>
/// A cmdlet that takes alignments: objects, files, or gapped strings and rows that together make one.
/// </summary>
public abstract class AlignmentCmdlet : InputCmdlet
{
    /// <summary>The scheme for alignments that carry none.</summary>
    private protected virtual ScoringScheme? GivenScheme => null;

    /// <summary>The format to read a file as; null to tell it from the content.</summary>
    private protected virtual SequenceFormat? FormatOf(LineReader lines) => Format;

    private protected override void RunFile(LineReader lines, string? source)
    {
        foreach (var alignment in Msa.AlignmentsIn(lines, FormatOf(lines), GivenScheme, Work))
        {
            RunAlignment(alignment with { Source = source });
        }
    }

    private protected override void RunLoose(LooseSequences items) =>
        RunAlignment(Msa.AlignmentOf(items, GivenScheme, Work));
}

/// <summary>An alignment cmdlet whose result depends on a scheme.</summary>
public abstract class ScoredAlignmentCmdlet : AlignmentCmdlet
{
    private ScoringScheme? _scheme;

    [Parameter]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(MatrixCompleter))]
    [Alias("S")]
    public object? Scoring { get; set; }

    private protected sealed override ScoringScheme? GivenScheme => _scheme;

    private protected override void Begin() => _scheme = Schemes.From(Scoring, this, Work);

    /// <summary>The alignment under -Scoring. What was proven under another scheme is dropped.</summary>
    private protected Alignment Rescored(Alignment alignment) =>
        _scheme is null ? alignment : Msa.Rescore(alignment, _scheme, Job);
}
