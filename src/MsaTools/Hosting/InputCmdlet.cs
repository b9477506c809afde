using MsaTools.Binding;
using MsaTools.Formats;

namespace MsaTools.Commands;

/// <summary>Sorts input into jobs: one for each file, one for each alignment, and one for all the loose items together.</summary>
public abstract class InputCmdlet : MsaCmdlet
{
    private protected const string ObjectSet = "InputObject";
    private readonly LooseItems _loose = new();
    private bool _hadInput;

    [Parameter(Position = 0, ValueFromPipeline = true, ParameterSetName = ObjectSet)]
    public object?[]? InputObject { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(Path))]
    [SupportsWildcards]
    public string[] Path { get; set; } = [];

    [Parameter(Mandatory = true, ParameterSetName = nameof(LiteralPath))]
    [Alias("PSPath", "LP")]
    public string[] LiteralPath { get; set; } = [];

    [Parameter]
    public SequenceFormat? Format { get; set; }

    [Parameter]
    [ValidateRange(1, 4096)]
    public int ThrottleLimit { get; set; } = Environment.ProcessorCount;

    private protected override int Threads => Math.Min(ThrottleLimit, 4 * Environment.ProcessorCount);

    private protected override void Process()
    {
        foreach (
            var (path, literal) in Path.Select(path => (path, false)).Concat(LiteralPath.Select(path => (path, true)))
        )
        {
            _hadInput = true;
            Attempt(() => Paths.Existing(this, path, literal).ForEach(TakeFile), path);
        }
        _loose.Reserve(InputObject?.Length ?? 0);
        Take(InputObject ?? []);
    }

    private protected override void End()
    {
        if (_loose.Count == 0)
        {
            if (!_hadInput)
            {
                throw new MsaException(
                    MsaError.NoSequences,
                    "No sequences were given. Pipe in strings or sequences, or name a file with -Path."
                );
            }
            return;
        }
        _loose.RefuseFileNames(this);
        if (_loose.AsFileTexts() is not { } texts)
        {
            RunLoose(_loose);
            return;
        }
        foreach (var (text, source) in texts)
        {
            using var lines = new LineReader(new StringReader(text), source ?? "input", Work);
            RunFile(lines, source);
        }
    }

    [System.Runtime.CompilerServices.MethodImpl(Jit.Hot)]
    private protected void Take(System.Collections.IEnumerable items)
    {
        foreach (object? item in items as object?[] ?? [.. items])
        {
            switch (Properties.Unwrap(item))
            {
                case string or Sequence:
                    _loose.Add(item);
                    break;
                case FileSystemInfo file:
                    _hadInput = true;
                    TakeFile(file.FullName);
                    break;
                case System.Collections.IList list:
                    Take(list);
                    break;
                default:
                    TakeObject(item);
                    break;
            }
        }
    }

    private protected abstract void RunFile(LineReader lines, string? source);

    private protected abstract void RunAlignment(Alignment alignment);

    private protected abstract void RunLoose(LooseItems items);

    /// <summary>Lets a cmdlet claim objects that are not sequences.</summary>
    private protected virtual bool Claim(object item) => false;

    private void TakeObject(object? item)
    {
        if (item is not null && Claim(item))
        {
            _hadInput = true;
        }
        else if (Revival.Alignment(item, Work) is { } alignment)
        {
            _hadInput = true;
            Attempt(() => RunAlignment(alignment), (object?)alignment.Source ?? alignment);
        }
        else if (Paths.OfRemoteFile(item) is { } path)
        {
            _hadInput = true;
            TakeFile(path);
        }
        else
        {
            _loose.Add(item);
        }
    }

    private void TakeFile(string path) =>
        Attempt(
            () =>
            {
                using var lines = Paths.Open(path, Work);
                RunFile(lines, path);
            },
            path
        );
}
