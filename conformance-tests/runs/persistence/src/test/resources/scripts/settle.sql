call settle();
