using MsaTools.Binding;

namespace MsaTools.Commands;

/// <summary>
/// A cmdlet that takes any objects, and one text from each. An item without one is a non-terminating error.
/// </summary>
public abstract class TextCmdlet : MsaCmdlet
{
    private ColumnPicker _picker = new(null, nameof(Property));
    private int _number;

    [Parameter(Position = 0, ValueFromPipeline = true)]
    [Alias("I")]
    public object?[]? InputObject { get; set; }

    [Parameter]
    [Alias("P")]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(PropertyCompleter))]
    public object? Property { get; set; }

    private protected int Columns => _picker.Count;

    private protected override void Begin() => _picker = new ColumnPicker(Property, nameof(Property));

    private protected sealed override void Process()
    {
        foreach (object? item in InputObject ?? (Has(nameof(InputObject)) ? [null] : []))
        {
            int number = ++_number;
            if (Property is null && Properties.Unwrap(item) is string text)
            {
                Take(text, text, number);
            }
            else if (!TakesWhole(item))
            {
                Attempt(() => Take(item, _picker.Of(item, "Item", number), number), null);
            }
        }
    }

    private protected void WarnIfFile(List<TextRecord> candidates)
    {
        if (candidates is [{ Input: string only }] && Paths.FileNamed(this, only) is not null)
        {
            Work.Warn(
                MsaWarning.PathAsText,
                $"The one candidate is the text {Names.Quote(only)}, not that file's content. "
                    + "To read it, use Get-Content or Import-Csv."
            );
        }
    }

    /// <summary>Lets a cmdlet take an object, such as a file, in a way of its own.</summary>
    private protected virtual bool TakesWhole(object? item) => false;

    /// <param name="item">The object as it came.</param>
    /// <param name="text">Its text.</param>
    /// <param name="number">Its place in the input, from 1.</param>
    private protected abstract void Take(object? item, string text, int number);
}

/// <summary>A cmdlet that gathers its items, and looks for similar texts among them or for them.</summary>
public abstract class SimilarTextCmdlet : TextCmdlet
{
    [Parameter]
    public TextMethod Method { get; set; }

    [Parameter]
    [Alias("Mi", "Min")]
    [ValidateRange(0.0, 1.0)]
    public double? MinSimilarity { get; set; }

    [Parameter]
    [ValidateRange(0, int.MaxValue)]
    public int? MaxDistance { get; set; }

    [Parameter]
    public SwitchParameter IgnoreVersion { get; set; }

    [Parameter]
    [ValidateRange(1, MostThrottleLimit)]
    public int ThrottleLimit { get; set; } = Environment.ProcessorCount;

    private protected List<TextRecord> Items { get; } = [];

    private protected override int Threads => ThrottleLimit;

    private protected sealed override void Take(object? item, string text, int number) =>
        Items.Add(new(item, text, Columns));

    private protected MatchOptions Options =>
        new()
        {
            Method = Has(nameof(Method)) ? Method : null,
            MinSimilarity = MinSimilarity,
            MaxDistance = MaxDistance,
            IgnoreVersion = IgnoreVersion,
        };
}
