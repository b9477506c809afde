using MsaTools.Binding;
using MsaTools.Text.Templates;

namespace MsaTools.Commands;

[Cmdlet(VerbsCommon.Get, "TextTemplate")]
[OutputType(typeof(TextTemplate))]
public sealed class GetTextTemplateCommand : TextCmdlet
{
    private TemplateMiner? _miner;
    private List<TextTemplate>? _baseline;

    /// <summary>The first item is held back, as it means something else if it is the only one.</summary>
    private (object? Item, string Text, int Number)? _held;
    private bool _hasInput;

    /// <summary>How many lines files and records have added to the count of the items.</summary>
    private int _further;
    private int _lastNumber;

    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    public string[] Path { get; set; } = [];

    [Parameter]
    [Alias("LP")]
    [ValidateNotNullOrEmpty]
    public string[] LiteralPath { get; set; } = [];

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string[] Keep { get; set; } = [];

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string[] Mask { get; set; } = [];

    [Parameter]
    public SwitchParameter Multiline { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public object[] Baseline { get; set; } = [];

    [Parameter]
    public SwitchParameter All { get; set; }

    [Parameter]
    [ValidateRange(1, MostThrottleLimit)]
    public int ThrottleLimit { get; set; } = Environment.ProcessorCount;

    private protected override int Threads => ThrottleLimit;

    private TemplateMiner Miner => _miner!;

    private protected override void Begin()
    {
        base.Begin();
        if (Columns > 1)
        {
            throw new MsaException(
                MsaError.InvalidArgument,
                "-Property takes one property's name or a script block.",
                Property
            );
        }
        var options = new TemplateOptions
        {
            Keep = Patterns.Of(Keep, nameof(Keep)),
            Mask = Patterns.Of(Mask, nameof(Mask)),
            Multiline = Multiline,
        };
        if (All && !Has(nameof(Baseline)))
        {
            throw new MsaException(MsaError.InvalidArgument, "-All adds the known kinds. Give a -Baseline too.");
        }
        _baseline = Has(nameof(Baseline))
            ? Baselines.Read(Baseline, Msa.StartTemplates(options, Job), this, Work)
            : null;
        _miner = Msa.StartTemplates(options, Job);
        ForEachFile(Path, LiteralPath, ReadFile);
    }

    private protected override bool TakesWhole(object? item)
    {
        if (Property is not null || Paths.OfFile(item) is not { } path)
        {
            return false;
        }
        _further--;
        Attempt(() => ReadFile(path), path);
        return true;
    }

    private protected override void Take(object? item, string text, int number)
    {
        if (_hasInput)
        {
            Flush();
            Miner.Add(text, _lastNumber = number + _further);
            return;
        }
        _held = (item, text, number);
        _hasInput = true;
    }

    private protected override void End()
    {
        if (_held is (string only, _, _) && Paths.FileNamed(this, only) is not null)
        {
            throw new MsaException(
                MsaError.PathGivenAsSequence,
                $"{Names.Quote(only)} is a file, and would be taken as one line. Use -Path {only}.",
                only
            );
        }
        if (_held is (string whole, _, _) && whole.AsSpan().Trim().Contains('\n'))
        {
            // One string with line ends, as from Get-Content -Raw, is many lines.
            _held = null;
            foreach (var line in whole.AsSpan().TrimEnd("\r\n").EnumerateLines())
            {
                Miner.Add(line, ++_lastNumber);
            }
        }
        Flush();
        if (_baseline is null)
        {
            WriteEach(Miner.Finish());
        }
        else if (_lastNumber > 0)
        {
            WriteEach(Miner.Finish(_baseline, All), view: "Baseline");
        }
        else
        {
            // Silence would say that nothing is new.
            Attempt(
                () =>
                    throw new MsaException(MsaError.NoSequences, "The log has no lines to compare with the baseline."),
                null
            );
        }
    }

    private void Flush()
    {
        if (_held is var (_, text, number))
        {
            Miner.Add(text, _lastNumber = number + _further);
            _held = null;
        }
    }

    [System.Runtime.CompilerServices.MethodImpl(Jit.Hot)]
    private void ReadFile(string path)
    {
        Flush();
        _hasInput = true;
        using var lines = Paths.Open(path, Work);
        lines.IsLog = true;
        Miner.StartFile();
        while (lines.Next())
        {
            if (_lastNumber == int.MaxValue)
            {
                throw Limits.Exceeded($"{path}: The number of lines", int.MaxValue, path);
            }
            _further++;
            Miner.Add(lines.RawLine, ++_lastNumber);
        }
    }
}
